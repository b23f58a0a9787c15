// Finds a rule's words in the text that is being read.
import { isBidiMark, looseUnit } from '@x/base';

/** One text, and a way to compare words with it. */
export interface WordMatcher {
  readonly text: string;
  readonly isLenient: boolean;
  /**
   * The index after `words` if they stand at `index`, or else -1. `isSign` is for words that alone say what a number
   * is, as the hyphen in `-x: ->>` does. Their punctuation is never optional.
   */
  match(words: string, index: number, isSign?: boolean): number;
}

export function exactMatcher(text: string): WordMatcher {
  return {
    text,
    isLenient: false,
    match: (words, index) => (text.startsWith(words, index) ? index + words.length : -1),
  };
}

/** What people write or leave out between number words, as `fold` gives it. */
const FILLERS = /[ ,-]/g;
const FILLER = /^[ ,-]?$/;
const SOFT_HYPHEN = '\u00ad';
const MINUS_SIGN = '\u2212';

/** Ignores case and accents, and spaces, commas and hyphens between words. The number begins at `start`. */
export function lenientMatcher(text: string, start: number): WordMatcher {
  const folds = new Map<string, string>();
  const foldOnce = (char: string): string => {
    if (!folds.has(char)) folds.set(char, fold(char));
    return folds.get(char)!;
  };
  const charAt = (index: number): string => (index < text.length ? String.fromCodePoint(text.codePointAt(index)!) : '');
  const firstVisible = start + text.slice(start).search(/[^\s\p{Cf}]|$/u);

  /** A hyphen before the whole number, or before a digit, may be a minus sign. */
  const mayBeMinus = (index: number): boolean =>
    foldOnce(charAt(index)) === '-' && (index === firstVisible || /\p{Nd}/u.test(charAt(index + 1)));
  const fillerEnds = new Map<number, number>();
  const skipFillers = (from: number): number => {
    let index = fillerEnds.get(from) ?? from;
    while (index < text.length && FILLER.test(foldOnce(charAt(index))) && !mayBeMinus(index)) {
      index += charAt(index).length;
    }
    fillerEnds.set(from, index);
    return index;
  };

  const matchFolded = (wanted: string, from: number): number => {
    let index = from;
    for (let done = 0; done < wanted.length;) {
      const isWanted = (char: string): boolean => foldOnce(char) !== '' && wanted.startsWith(foldOnce(char), done);
      if (!isWanted(charAt(index))) index = skipFillers(index);
      const char = charAt(index);
      if (!isWanted(char)) return -1;
      done += foldOnce(char).length;
      index += char.length;
    }
    // The accents of the last letter belong to it.
    while (index < text.length && foldOnce(charAt(index)) === '') index += charAt(index).length;
    return index;
  };

  const lettersByWords = new Map<string, string>();
  const lettersOf = (words: string): string => {
    const letterOf = (char: string): string => (char === MINUS_SIGN ? '-' : foldOnce(char).replace(FILLERS, ''));
    if (!lettersByWords.has(words)) lettersByWords.set(words, Array.from(words, letterOf).join(''));
    return lettersByWords.get(words)!;
  };

  const match = (words: string, index: number, isSign = false): number => {
    const wanted = lettersOf(words);
    if (isSign && !wanted) return matchFolded(Array.from(words, foldOnce).join('').trim(), index);
    const end = matchFolded(wanted, index);
    // The hyphen of "ke-1" is the rule's own, and so no minus sign.
    const takesHyphen = end > firstVisible && words.endsWith('-') && mayBeMinus(end);
    return takesHyphen ? end + 1 : end;
  };
  return { text, isLenient: true, match };
}

/** `Dix-Sept` gives `dix` and `sept`. A soft hyphen parts words too. */
export function foldedWordsOf(text: string): string[] {
  const folded = Array.from(text.replaceAll(SOFT_HYPHEN, '-'), fold).join('');
  return folded.split(FILLERS).filter((word) => word !== '');
}

/** One spelling for the forms of a character: `É` is `e`, `ß` is `ss`, any space is ` `, and what is unseen is nothing. */
function fold(char: string): string {
  const unit = char.charCodeAt(0);
  if (char === '' || char === SOFT_HYPHEN || char === '\u200b' || isBidiMark(unit)) return '';
  if (/\s/.test(char)) return ' ';
  if (looseUnit(unit) !== unit) return String.fromCharCode(looseUnit(unit));
  const bare = char.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');
  return bare.normalize('NFC').toUpperCase().toLowerCase();
}
