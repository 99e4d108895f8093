import { type CodePage, GUESSED } from '../model/encodings.ts';

/** Real text scores well above this for each letter outside ASCII. */
const POOR_SCORE = 0.6;

/** A rare code page has to read clearly better than the usual ones. */
const HANDICAP: Record<(typeof GUESSED)[number], number> = {
  'windows-1251': 0,
  'windows-1252': 0,
  'koi8-u': 1.5,
  cp866: 1.5,
  'windows-1250': 2.5,
  macintosh: 2.5,
  cp850: 3,
  maccyrillic: 4,
};

/** Letters and signs by how usual they are in names and addresses. */
const WEIGHTS: [characters: string, weight: number][] = [
  ['оаеинтсрвлі', 2],
  ['кмдпуячц', 1.5],
  ['ыьгзбйжш', 1],
  ['хющэфїєё', 0.3],
  ['ъґ', -1],
  ['éáãçóíüöäñèßúôâêàøå', 2],
  ['łąęśżńčšžřěőűćėăşţ', 1.8],
  ['õòìîûëïæùýźůňďťľđ', 0.5],
  ['°№«»–—’“”ºª\u00a0€', 1],
];
const WEIGHT_OF = new Map(WEIGHTS.flatMap(([characters, weight]) => [...characters].map((c) => [c, weight] as const)));

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

function plausibility(text: string): number {
  let score = 0;
  for (const character of text.toLowerCase()) if (character > '\x7f') score += WEIGHT_OF.get(character) ?? -3;
  const mixedScripts = count(text, /[a-z](?=\p{sc=Cyrillic})|\p{sc=Cyrillic}(?=[a-z])/giu);
  const capitalsInside = count(text, /\p{Ll}(?=\p{Lu})/gu);
  const runsOfAccents = count(text, /[\u00c0-\u017f](?=[\u00c0-\u017f])/g);
  const signsInside = count(text, /\p{L}[°№«»“”€–—](?=\p{Ll})/gu);
  return score - 3 * (mixedScripts + capitalsInside + signsInside) - 2.5 * runsOfAccents;
}

const readsWell = (text: string): boolean => plausibility(text) >= POOR_SCORE * count(text, /[^\0-\x7f]/g);

/**
 * Code pages that are never chosen, but whose text would pass for Cyrillic or West European. Each has its usual letters,
 * and spellings that its languages do not have.
 */
const LOOK_ALIKES: [CodePage, usual: RegExp, rare?: RegExp][] = [
  ['windows-1253', /[αάεέηήιίοόυύωώνρστκλμπγδςβθχφ]/gi, /ς(?=\p{L})|σ(?!\p{L})|[ϊϋΐΰ]/gu],
  ['windows-1255', /[יוהלארמתבנשעדכקחפםן]/g, /[ךםןףץ](?=\p{L})|[כמנצ](?!\p{L})/gu],
  ['windows-1256', /[اليمونرتبةعدهسفقحكج]/g, /[ةى](?=\p{L})/gu],
  ['windows-1254', /[çöüğış]|İ/gi],
  ['windows-1257', /[āēīūčšžąęėįųļņķģõäöü]/gi],
];

const TWO_BYTE_PAGES: CodePage[] = ['gbk', 'cp932', 'cp949'];

const MIXED_SCRIPTS = /[a-z](?=[\u0370-\u06ff])|[\u0370-\u06ff](?=[a-z])/gi;

/** Whether the text reads at least as well in a code page that is not guessed. */
function hasLookAlike(guess: string, decode: (codePage: CodePage) => string): boolean {
  const foreign = count(guess, /[^\0-\x7f]/g);
  // East Asian text, at two bytes a character, turns into letters strewn with mathematical and drawing signs.
  if (count(guess, /[\u2200-\u25ff]/g) > foreign / 20) return true;
  // Those code pages also hold Cyrillic and accented letters, and then read well themselves.
  if (TWO_BYTE_PAGES.some((codePage) => readsWell(decode(codePage)))) return true;
  const lettersOf = (text: string): string[] => text.toLowerCase().match(/[^\0-\x7f]/g) ?? [];
  const usualInGuess = lettersOf(guess).filter((letter) => (WEIGHT_OF.get(letter) ?? 0) >= 1).length;
  return LOOK_ALIKES.some(([codePage, usual, rare]) => {
    const text = decode(codePage);
    const fitting = count(text, usual) - 3 * ((rare ? count(text, rare) : 0) + count(text, MIXED_SCRIPTS));
    return text !== guess && fitting >= 0.8 * foreign && fitting >= (rare ? 0.9 : 1) * usualInGuess;
  });
}

export interface CodePageGuess {
  codePage: CodePage;
  /** False when it reads poorly, or another code page gives different text that reads almost as well. */
  isSure: boolean;
  example: string;
}

/** Detectors built on n-grams need more text than a list of ten stations holds, so this weighs single letters. */
export function guessCodePage(decode: (codePage: CodePage) => string): CodePageGuess {
  const [best, ...others] = GUESSED.map((codePage) => {
    const text = decode(codePage);
    return { codePage, text, score: plausibility(text) - HANDICAP[codePage] };
  }).sort((a, b) => b.score - a.score);
  // One byte reads well in some code page, and may be no more than damage. A no-break space does no harm.
  const isLoneByte = count(best.text, /[^\0-\x7f]/g) === 1 && !decode('windows-1252').includes('\u00a0');
  const hasRival = others.some((other) => other.text !== best.text && best.score - other.score < 1.5);
  const example = /[\p{L} ]{0,20}[^\0-\x7f][\p{L} ]{0,20}/u.exec(best.text)?.[0].trim() ?? '';
  const isSure = readsWell(best.text) && !isLoneByte && !hasRival && !hasLookAlike(best.text, decode);
  return { codePage: best.codePage, isSure, example };
}
