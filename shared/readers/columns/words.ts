import { LEXICON, type Meaning } from './lexicon.ts';

/** The meanings that one word of a header may have. None for a word that we do not know. */
export type Word = readonly Meaning[];

const LONGEST_HEADER = 100;
const LONGEST_WORD = 40;
const LONGEST_ENDING = 4;
/** Shorter words turn up inside others by chance, so these are the only ones that are split off. */
const SHORT_PARTS = new Set(['id', 'no', 'nr', 'dt', 'tm', 'of', 'on', 'x', 'y']);
/** A known word this long is trusted even when the rest of its compound is unknown, as in "Hauptwache". */
const TELLING_LETTERS = 5;

const plain = (text: string): string => text.normalize('NFD').replace(/[\p{M}'’ʼ]/gu, '');

let listed: Map<string, Meaning[]> | undefined;

function meaningsOf(entry: string): Word | undefined {
  if (!listed) {
    listed = new Map();
    for (const [meaning, words] of Object.entries(LEXICON))
      for (const word of plain(words).split(' ')) listed.set(word, [...(listed.get(word) ?? []), meaning as Meaning]);
  }
  return listed.get(entry);
}

interface Split {
  words: Word[];
  /** Fewer parts and shorter endings are the likelier reading. */
  cost: number;
}

function asOneWord(text: string): Split | undefined {
  for (let ending = 0; ending <= LONGEST_ENDING && ending < text.length; ending++) {
    const stem = meaningsOf(`${text.slice(0, text.length - ending)}*`) ?? [];
    const meanings = ending === 0 ? [...(meaningsOf(text) ?? []), ...stem] : stem;
    if (meanings.length > 0) return { words: [meanings], cost: 1 + 0.6 * ending };
  }
  return undefined;
}

/** Splits words that are written as one: ALARMDATETIME, Einsatznummer. */
function splitCompound(text: string): Word[] {
  if (text.length > LONGEST_WORD) return [[]];
  const whole = asOneWord(text);
  if (whole?.cost === 1) return whole.words;
  const best: (Split | undefined)[] = [{ words: [], cost: 0 }];
  for (let end = 1; end <= text.length; end++) {
    for (let start = 0; start < end; start++) {
      const [before, part] = [best[start], text.slice(start, end)];
      const last = before && (part.length > 2 || SHORT_PARTS.has(part)) ? asOneWord(part) : undefined;
      if (before && last && before.cost + last.cost < (best[end]?.cost ?? Infinity))
        best[end] = { words: [...before.words, ...last.words], cost: before.cost + last.cost };
    }
  }
  const split = best[text.length];
  if (split) return split.words;
  for (let length = text.length - 3; length >= TELLING_LETTERS; length--) {
    const [tail, head] = [text.slice(-length), text.slice(0, length)].map(asOneWord);
    if (tail?.cost === 1) return [[], ...tail.words];
    if (head?.cost === 1) return [...head.words, []];
  }
  return [[]];
}

const PHRASES: [RegExp, string][] = [
  [/\b(in|on|call|en|fire) (service|site|sign|route|house)\b/g, '$1$2'],
  [/\bdt tm\b/g, 'dttm'],
  [/\bhh? mm(?: ss)?\b/g, 'time'],
  [/\bmm? ss\b/g, 'duration'],
  [/\b(?:left|depart\w*|leave) scene\b/g, 'closed'],
  [/\b(?:number|num|no) (?:of )?alarms\b/g, 'alarms'],
  [/\b(?:number|num|no) of\b(?! (?:the )?(?:call|incident|station|unit)\b)/g, 'count'],
  [/\b(?:num|nb|nombre(?: de?)?)(?= \w+[^s]s\b)/g, 'count'],
];

/** German crews report by radio with these numbers. */
const RADIO_STATUSES = ['', 'available', 'returned', 'enroute', 'arrived'];

function tokensOf(header: string): string[] {
  let text = plain(
    header
      .slice(0, LONGEST_HEADER)
      .replace(/[№#]|\b[nN][°º]/g, ' no ')
      .replace(/\b([dl])['’]/gi, '$1 '),
  )
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, ' ')
    .toLowerCase()
    .replace(
      /(?<!\p{L})(?:fms[ _-]?status|status|fms)[ _-]?([1-4])(?!\d)/gu,
      (_, digit) => ` ${RADIO_STATUSES[digit]} `,
    )
    .replace(/1st/g, ' first ')
    .replace(/2nd/g, ' second ')
    .replace(/\P{L}+/gu, ' ');
  for (const [phrase, word] of PHRASES) text = text.replace(phrase, word);
  return text.split(' ').filter(Boolean);
}

/** "DateTimeOfCall" gives the meanings of date, time, of and call. Figures are dropped. */
export function wordsOf(header: string): Word[] {
  return tokensOf(header).flatMap(splitCompound);
}

/** Also learns the table's own word for an incident: "errand", where there are an "errand date" and an "errand type". */
export function wordsOfHeaders(headers: readonly string[]): Word[][] {
  const split = headers.map((header) => tokensOf(header).map((token) => ({ token, words: splitCompound(token) })));
  const besideAlone = (...meanings: Meaning[]): string[] =>
    split.flatMap((tokens) => {
      const others = tokens.filter(({ words }) => !says(words, 'filler', ...meanings));
      const isOneUnknown = others.length === 1 && others[0].words.every((word) => word.length === 0);
      return isOneUnknown && tokens.some(({ words }) => says(words, ...meanings)) ? others[0].token : [];
    });
  const dated = new Set(besideAlone('date', 'time'));
  const subjects = new Set(besideAlone('type', 'id').filter((token) => dated.has(token)));
  return split.map((tokens) =>
    tokens.flatMap(({ token, words }): Word[] => (subjects.has(token) ? [['incident']] : words)),
  );
}

export function says(words: readonly Word[], ...meanings: Meaning[]): boolean {
  return words.some((word) => word.some((meaning) => meanings.includes(meaning)));
}
