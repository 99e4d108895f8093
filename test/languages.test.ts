import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { LANGUAGES, loadTexts } from '../languages/list.ts';
import { type Message, PLACEHOLDER, Writer } from '../languages/message.ts';
import { noticeWriter } from '../languages/write-notice.ts';
import { notice } from '../shared/core/notices.ts';

const root = join(import.meta.dirname, '..');
const english = await loadTexts('en');

const formsOf = (message: Message) => (typeof message === 'string' ? [message] : Object.values(message));
const placeholdersOf = (text: string) =>
  [...new Set(text.match(PLACEHOLDER))]
    .filter((name) => name !== '{count}')
    .sort()
    .join();
/** Acronyms, the names of keys and the product’s name are the same in every language. */
const wordsOf = (text: string) =>
  text
    .replace(PLACEHOLDER, '')
    .replace(/Runcard|Ctrl|Shift|Enter|Esc/g, '')
    .match(/[a-z]{3,}/g) ?? [];
const hasWords = (text: string) => wordsOf(text).length > 0;

/** Every message by its path, such as `problems.missing-file.fix`. */
function messagesOf(texts: object, path = ''): [string, Message][] {
  return Object.entries(texts).flatMap(([key, entry]): [string, Message][] =>
    typeof entry === 'string' || (path && 'other' in entry)
      ? [[path + key, entry]]
      : messagesOf(entry, `${path}${key}.`),
  );
}

/** Languages share single words ("Status"), but not sentences. */
const FEWEST_WORDS_OF_A_SENTENCE = 4;

function faultsIn(texts: object, models: object, locale: string): string[] {
  const translated = new Map(messagesOf(texts));
  const wholeNumbers = Array.from({ length: 200 }, (_, count) => count);
  const plurals = new Intl.PluralRules(locale);
  const categories = [...new Set(wholeNumbers.map((count) => plurals.select(count)))];
  return messagesOf(models).flatMap(([path, model]) => {
    const message = translated.get(path);
    if (!message) return [`${path} is missing`];
    const modelText = formsOf(model).at(-1)!;
    const isCopy = texts !== models && formsOf(message).includes(modelText);
    const faults = [
      formsOf(message).some((form) => placeholdersOf(form) !== placeholdersOf(modelText)) && 'has other placeholders',
      typeof message !== 'string' && categories.some((category) => !message[category]) && 'lacks a plural form',
      isCopy && wordsOf(modelText).length >= FEWEST_WORDS_OF_A_SENTENCE && 'is in English',
    ];
    return faults.filter(Boolean).map((fault) => `${path} ${fault}`);
  });
}

/** Words written straight into markup, other than as code. */
function bareWordsIn(source: string): string[] {
  const found: string[] = [];
  const look = (node: ts.Node) => {
    if (ts.isJsxElement(node) && /^(code|kbd|pre)$/.test(node.openingElement.tagName.getText())) return;
    if (ts.isJsxText(node)) found.push(node.text.trim());
    const isSpoken =
      ts.isJsxAttribute(node) && /^(aria-label|alt|hint|label|placeholder|title)$/.test(node.name.getText());
    if (isSpoken && node.initializer && ts.isStringLiteral(node.initializer)) found.push(node.initializer.text);
    node.forEachChild(look);
  };
  look(ts.createSourceFile('page.tsx', source, ts.ScriptTarget.Latest, true));
  return found.filter(hasWords);
}

test.each(LANGUAGES)('%s has every text, with its placeholders and plural forms', async (language) => {
  const texts = await loadTexts(language);
  expect(messagesOf(texts).length).toBeGreaterThan(1000);
  expect(faultsIn(texts, english, texts.format.locale)).toEqual([]);
});

test.each([
  ['uk', /[ыэъё]/i],
  ['ru', /[іїєґ]/i],
] as const)('%s has no letters of its neighbour', async (language, foreign) => {
  const mixed = messagesOf(await loadTexts(language)).filter(([, message]) => foreign.test(formsOf(message).join()));
  expect(mixed).toEqual([]);
});

test.each(LANGUAGES)('%s is at most six files, so that a translator finds it all', (language) => {
  expect(globSync(join(root, 'languages', language, '**/*.ts')).length).toBeLessThanOrEqual(6);
});

test('no key stands for two notices', () => {
  const keys = [english.notices, english.problems, english.clientProblems].flatMap(Object.keys);
  expect(keys.filter((key, i) => keys.indexOf(key) !== i)).toEqual([]);
});

test('the key of every text is written in the source, whole or in parts', () => {
  const patterns = ['{cli,client,functions,infra,library,shared,web/src}/**/*.{ts,tsx,astro}', 'languages/*.ts'];
  const source = globSync(patterns, { cwd: root })
    .map((path) => readFileSync(join(root, path), 'utf8'))
    .join();
  const words = new Set([/\w+/g, /[\w-]+/g, /[\w/:.-]+/g].flatMap((word) => source.match(word) ?? []));
  const templates = [...source.matchAll(/`([\w/:-]*)\$\{[^`]*?\}([\w/-]*)`/g)]
    .flatMap(([, start, end]) => [end, end.split('/')[0]].map((ending) => [start, ending]))
    .filter(([start, end]) => (start + end).length > 1)
    .map(([start, end]) => new RegExp(`^${start}.+${end}$`));
  const isSetApart = ([code, variant]: string[]) => words.has(code) && source.includes(`variant: '${variant}'`);
  const isUsed = (key: string) =>
    words.has(key) || templates.some((template) => template.test(key)) || isSetApart(key.split('/'));
  // A garrison's own files name the types of units.
  const { unitTypes: _unitTypes, ...sections } = english;
  const keys = Object.values(sections).flatMap(Object.keys);
  expect([...keys, 'keyOfNoText'].filter((key) => !isUsed(key))).toEqual(['keyOfNoText']);
});

test('no page has words that bypass translation', () => {
  const components = globSync(join(root, 'web/src/**/*.tsx'));
  expect(components.length).toBeGreaterThan(10);
  const bare = components.flatMap((file) => bareWordsIn(readFileSync(file, 'utf8')).map((text) => `${file}: ${text}`));
  expect(bare).toEqual([]);
});

test('those checks find what they are meant to', () => {
  const models = { page: { a: 'Send the nearest free {unit}', b: { one: 'unit', other: 'units' } } };
  expect(faultsIn({ page: { a: models.page.a } }, models, 'de')).toEqual(['page.a is in English', 'page.b is missing']);
  expect(faultsIn({ page: { a: 'Направить', b: { other: 'машин' } } }, models, 'ru')).toEqual([
    'page.a has other placeholders',
    'page.b lacks a plural form',
  ]);
  expect(bareWordsIn('<p title="Help">Send <kbd>Enter</kbd> {t("now")}</p>')).toEqual(['Help', 'Send']);
});

test('plurals, numbers and times follow the language', async () => {
  const [uk, ru] = await Promise.all([loadTexts('uk'), loadTexts('ru')]);
  const sectors = (count: number) => new Writer(uk.format).fill(uk.map.sectorsLegend, { count }).split('.')[0];
  expect([21, 3, 1500].map(sectors)).toEqual(['21 сектор', '3 сектори', '1\u00a0500 секторів']);
  const { format } = new Writer(english.format);
  const shown = [0, 59.6, 245, 3599.7, 7500, -90, Infinity, undefined].map(format.duration);
  expect(shown.join('|').replaceAll('\u00a0', ' ')).toBe('0 s|1 min|4 min 5 s|1 h|2 h 5 min|−1 min 30 s|–|–');
  expect(new Writer(ru.format).format.distance(1250)).toBe('1,3\u00a0км');
  expect(format.clock(119.7)).toBe('2:00');
});

test('a notice is translated from its values, and one without them is left in its English', async () => {
  const inUkrainian = noticeWriter(await loadTexts('uk'));
  const said = notice('invalid-value/unknown-fields', { fields: ['{fields}', 'b'] });
  expect(said).toMatchObject({ code: 'invalid-value', message: 'These fields are not known: "{fields}", "b".' });
  expect(inUkrainian(said)).toEqual({ message: 'Невідомі поля: «{fields}», «b».' });
  expect(inUkrainian({ ...said, values: undefined })).toBeUndefined();
  expect(inUkrainian({ code: 'constructor', values: {} })).toBeUndefined();
});
