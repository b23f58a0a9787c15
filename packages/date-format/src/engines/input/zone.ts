import { readZones } from '../../locale-data/zones/names.js';
import type { PatternField } from '../../patterns/model.js';
import type { Cursor } from '../read/cursor.js';
import { readZoneName, startsZoneName, type ZoneSearch } from '../read/zone-names/find.js';
import { missingField } from './faults.js';
import type { Entry, Step } from './model.js';
import { foldedIndex, foldText, originalIndex, skipDigits, skipSpaces, type TypedText } from './text.js';

/** A sign and hours, then perhaps minutes and seconds: `+2`, `-0530`, `+5:30`, `+05.30`. */
const OFFSET = /([+-])(?:(\d\d?)[:.]?(\d\d)(?::(\d\d))?|(\d\d?))/y;
const HOURS_ONLY = /([+-])(\d\d)/y;
/** The start of an offset. */
const OPEN_OFFSET = /^([+-]([01]?\d?|2[0-3])([:.]?[0-5]?))?$/;

/**
 * `z`, `Z` or `X`. Each takes an offset in any usual layout, and the first two also a name. `isTight`: the pattern goes
 * on with no space, so that digits after the hours of a single `X` are not its minutes.
 */
export function zoneStep(field: PatternField, search: ZoneSearch, digits: readonly string[], isTight: boolean): Step {
  const isIso = field.letter === 'X';
  const offsetPattern = isIso && field.count === 1 && isTight ? HOURS_ONLY : OFFSET;
  let words: GmtWords | undefined;
  const wordsOf = (): GmtWords => (words ??= isIso ? { around: [], zero: ['z'] } : gmtWords(search, digits));

  const readOffset = ({ folded }: TypedText, index: number): Entry | undefined => {
    const { around } = wordsOf();
    const start = endOfWord(around, folded, index) ?? index;
    offsetPattern.lastIndex = skipSpaces(folded, start);
    const [found, sign, hours, minutes = '0', seconds = '0', loneHours] = offsetPattern.exec(folded) ?? [];
    if (!found) return undefined;
    const digitsEnd = offsetPattern.lastIndex;
    const hasSpareDigits = !isTight && skipDigits(folded, digitsEnd) > digitsEnd;
    const end = start > index ? digitsEnd : (endOfWord(around, folded, skipSpaces(folded, digitsEnd)) ?? digitsEnd);
    const size = (Number(hours ?? loneHours) * 3600 + Number(minutes) * 60 + Number(seconds)) * 1000;
    const isValid = !hasSpareDigits && Number(minutes) < 60 && Number(seconds) < 60;
    return { field, begin: index, end, values: isValid ? [sign === '-' ? 0 - size : size] : [] };
  };

  const readName = (text: TypedText, index: number): Entry | undefined => {
    const cursor: Cursor = { text: text.original, index: originalIndex(text, index), mode: 'loose' };
    const named = readZoneName(cursor, search);
    return named && { field, begin: index, end: foldedIndex(text, cursor.index, index), values: [0], named };
  };

  const readZero = ({ folded }: TypedText, index: number): Entry | undefined => {
    const end = endOfWord(wordsOf().zero, folded, index);
    return end === undefined ? undefined : { field, begin: index, end, values: [0] };
  };

  return {
    read(text, index) {
      const offset = readOffset(text, index);
      if (offset) return [offset];
      const zero = readZero(text, index);
      // As in Java, GMT is the offset zero, and not the name of London's winter time.
      const name = isIso || text.folded.startsWith('gmt', index) ? undefined : readName(text, index);
      const entry = name && name.end > (zero?.end ?? 0) ? name : zero;
      return entry ? [entry] : missingField(field, text, index);
    },
    complete(text, index) {
      const { around, zero } = wordsOf();
      const rest = text.folded.slice(index);
      const afterWord = rest.slice(endOfWord(around, rest, 0) ?? 0).trimStart();
      const afterOffset = rest.replace(/^[+-][\d:.]+ */, '');
      const isOpen =
        OPEN_OFFSET.test(afterWord) ||
        [...around, ...zero].some((word) => afterOffset && word.startsWith(afterOffset)) ||
        (!isIso && startsZoneName(text.original, originalIndex(text, index), search));
      return isOpen ? [[]] : [];
    },
  };
}

/** Folded, and the longest first. */
interface GmtWords {
  /** What may stand before or after an offset. */
  readonly around: readonly string[];
  /** What stands for the offset zero. */
  readonly zero: readonly string[];
}

function gmtWords({ tag, data }: ZoneSearch, digits: readonly string[]): GmtWords {
  const { offsets, zero = '' } = readZones(tag, data);
  const fold = (text: string): string => foldText(text, digits).folded;
  const own = fold(offsets[0]!)
    .replace(/\+? *\d[\d:.]*/, '')
    .trim();
  const longestFirst = (words: string[]): string[] => words.filter(Boolean).sort((a, b) => b.length - a.length);
  return { around: longestFirst([own, 'gmt', 'utc']), zero: longestFirst([fold(zero), own, 'gmt', 'utc']) };
}

function endOfWord(words: readonly string[], folded: string, index: number): number | undefined {
  const word = words.find((each) => folded.startsWith(each, index));
  return word === undefined ? undefined : index + word.length;
}
