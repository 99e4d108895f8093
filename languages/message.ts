import { type Format, type FormatWords, formatFor } from './format.ts';

/** Chosen by the value named `count`. Ukrainian and Russian need `few` and `many` too. */
type Plural = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** Text with `{name}` where a value goes, or `{name:style}` to say how the value is written. */
export type Message = string | Plural;

/** The text of a problem that also says what to do about it. */
export interface Remedy {
  text: Message;
  fix: Message;
}

/** English sets the sections and keys, and the type checker demands each of them in the other languages. */
export type Translation<English> = {
  [Section in keyof English]: {
    [Key in keyof English[Section]]: English[Section][Key] extends Remedy
      ? Remedy
      : Section extends 'format' | 'exports'
        ? string
        : Message;
  };
};

export type Value = string | number | string[];
export type Values = Record<string, Value | undefined>;

type FormsOf<Entry> = Entry extends string ? Entry : { [Key in keyof Entry]: FormsOf<Entry[Key]> }[keyof Entry];
type PlaceholdersIn<Text> = Text extends `${string}{${infer Placeholder}}${infer Rest}`
  ? Placeholder | PlaceholdersIn<Rest>
  : never;
type NameOf<Placeholder> = Placeholder extends `${infer Name}:${string}` ? Name : Placeholder & string;
type NumberStyle = 'duration' | 'clock' | 'percent' | 'distance';

/** The values that an English text asks for. */
export type ValuesOf<Entry> = {
  [Placeholder in PlaceholdersIn<FormsOf<Entry>> as NameOf<Placeholder>]: Placeholder extends `${string}:${NumberStyle}`
    ? number
    : string | number | readonly string[];
} & (Entry extends Plural | { text: Plural } ? { count: number } : unknown);

export const PLACEHOLDER = /\{(\w+)(?::(\w+))?\}/g;

/** How to write a value, by the name of its style. */
export type Styles = Record<string, (value: Value, values: Values) => string>;

const MOST_LISTED = 8;
const LONGEST_QUOTE = 60;

/** Fills texts in with their values, in one language. */
export class Writer {
  readonly format: Format;
  readonly #words: FormatWords;
  readonly #styles: Styles;

  /** `styles` adds to the built-in ones. A value whose style is not known is written plainly. */
  constructor(words: FormatWords, styles: Styles = {}) {
    const format = formatFor(words);
    const quoted = (text: string): string =>
      this.fill(words.quoted, { text: text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text });
    this.format = format;
    this.#words = words;
    this.#styles = {
      duration: (seconds) => format.duration(Number(seconds)),
      clock: (seconds) => format.clock(Number(seconds)),
      percent: (share) => format.percent(Number(share), 1),
      distance: (metres) => format.distance(Number(metres)),
      exact: (value) => [value].flat().join(', '),
      quoted: (value) => this.#shortList([value].flat().map((item) => quoted(String(item)))),
      some: (value) => this.#shortList([value].flat().map(String)),
      ...styles,
    };
  }

  fill(message: Message, values: Values = {}): string {
    const text =
      typeof message === 'string' ? message : (message[this.format.plural(Number(values.count))] ?? message.other);
    return text.replace(PLACEHOLDER, (_, name: string, style = '') => {
      const value = values[name];
      if (value === undefined) return '–';
      if (Object.hasOwn(this.#styles, style)) return this.#styles[style](value, values);
      return typeof value === 'number' ? this.format.number(value, 3) : [value].flat().join(', ');
    });
  }

  #shortList(items: string[]): string {
    const count = items.length - MOST_LISTED;
    return count > 0 ? this.fill(this.#words.andMore, { items: items.slice(0, MOST_LISTED), count }) : items.join(', ');
  }
}
