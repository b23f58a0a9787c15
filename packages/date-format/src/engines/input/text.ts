import { digitValue, looseUnit } from '@x/base';
import { foldCase } from '../read/names.js';

/** What a person typed, beside the form in which it is matched. */
export interface TypedText {
  readonly original: string;
  /** In lower case, with ASCII digits, spaces and signs, and without accents or invisible marks. */
  readonly folded: string;
  /** The index in `original` of each index in `folded`, and of its end. Absent where they are the same. */
  readonly offsets: readonly number[] | undefined;
}

const PLAIN_ASCII = /^[ -~]*$/;
/** The accents of Latin, Greek and Cyrillic, and the vowel signs of Arabic. In other scripts, marks are not left out. */
const ACCENTS = /[\u0300-\u036f\u064b-\u0655]/g;

/** What Unicode's decomposition leaves apart. */
const LOOKALIKES: Readonly<Partial<Record<string, string>>> = {
  // What the keys for a hyphen, a slash, a dot and a comma give in a Japanese input method.
  ー: '-',
  '・': '/',
  '。': '.',
  '、': ',',
  '،': ',',
  '׳': "'",
  // In the months of the Hijri calendar, such as Shaʻban.
  ʻ: "'",
  '״': '"',
  ø: 'o',
  ł: 'l',
  đ: 'd',
};

/** `digits` are the locale's ten, which Unicode need not count as digits: `〇一二`. */
export function foldText(original: string, digits: readonly string[]): TypedText {
  if (PLAIN_ASCII.test(original)) return { original, folded: original.toLowerCase(), offsets: undefined };
  const foldings = new Map<string, string>();
  const offsets: number[] = [];
  let folded = '';
  let offset = 0;
  let followsDigit = false;
  let followsMark = false;
  for (const char of original) {
    const own = foldings.get(char) ?? foldChar(char, digits);
    foldings.set(char, own);
    const isDigit = own >= '0' && own <= '9';
    // A mark that is left out still keeps two numbers apart.
    const piece = isDigit && followsDigit && followsMark ? ` ${own}` : own;
    followsMark = own === '';
    if (!followsMark) followsDigit = isDigit;
    for (let unit = 0; unit < piece.length; unit++) offsets.push(offset);
    folded += piece;
    offset += char.length;
  }
  offsets.push(offset);
  return { original, folded, offsets };
}

function foldChar(char: string, digits: readonly string[]): string {
  const digit = Math.max(digitValue(char.codePointAt(0)), digits.indexOf(char));
  if (digit >= 0) return `${digit}`;
  if (/\p{Cf}/u.test(char)) return '';
  if (/\s/.test(char)) return ' ';
  // ² and ① decompose to digits, but are none.
  if (/\p{No}/u.test(char)) return char;
  const bare = foldCase(char.normalize('NFKD').replace(ACCENTS, ''));
  return bare.replace(/[^ -~]/g, (unit) => LOOKALIKES[unit] ?? String.fromCharCode(looseUnit(unit.charCodeAt(0))));
}

export function originalIndex({ offsets }: TypedText, index: number): number {
  return offsets ? offsets[index]! : index;
}

/** The first index in the folded text that lies at or after `offset` of the original. */
export function foldedIndex({ offsets }: TypedText, offset: number, from: number): number {
  if (!offsets) return offset;
  let index = from;
  while (offsets[index]! < offset) index++;
  return index;
}

/** What was typed between two indexes of the folded text. */
export function typedBetween(text: TypedText, begin: number, end: number): string {
  return text.original.slice(originalIndex(text, begin), originalIndex(text, end));
}

export function skipSpaces(folded: string, index: number): number {
  let end = index;
  while (folded[end] === ' ') end++;
  return end;
}

export function skipDigits(folded: string, index: number): number {
  let end = index;
  while (folded.charCodeAt(end) >= 0x30 && folded.charCodeAt(end) <= 0x39) end++;
  return end;
}
