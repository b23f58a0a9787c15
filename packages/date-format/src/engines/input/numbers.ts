import type { PatternField } from '../../patterns/model.js';
import { expected, faultOf, missingField } from './faults.js';
import { type Entry, type Fault, nameOf, type Step } from './model.js';
import { skipDigits, skipSpaces, type TypedText } from './text.js';

/** The numbers that a letter can show, and how Calendar counts them where that differs. */
type Range = readonly [min: number, max: number, toValue?: (number: number) => number];

const MONTHS: Range = [1, 12, (month) => month - 1];
const YEARS: Range = [0, Infinity];

const RANGES: Readonly<Record<string, Range>> = {
  y: YEARS,
  Y: YEARS,
  M: MONTHS,
  L: MONTHS,
  w: [1, 53],
  W: [0, 6],
  D: [1, 366],
  d: [1, 31],
  F: [1, 5],
  u: [1, 7, (weekday) => (weekday % 7) + 1],
  H: [0, 23],
  k: [1, 24, (hour) => hour % 24],
  K: [0, 11],
  // Japanese has 午後0:30 for 12:30.
  h: [0, 12, (hour) => hour % 12],
  m: [0, 59],
  s: [0, 59],
  S: [0, 999],
};

export const isYear = ({ letter }: PatternField): boolean => letter === 'y' || letter === 'Y';
export const isMinuteOrSecond = ({ letter }: PatternField): boolean => letter === 'm' || letter === 's';
export const isHour = ({ letter }: PatternField): boolean => 'HhKk'.includes(letter);

/** The digits of the field's largest number, or more where the pattern pads it. A Japanese era lasts less than a century. */
function fullWidth(field: PatternField, yearWidth: number): number {
  return Math.max(field.count, isYear(field) ? yearWidth : `${RANGES[field.letter]![1]}`.length);
}

function valuesOf({ letter }: PatternField, number: number): number[] {
  const [min, max, toValue] = RANGES[letter]!;
  if (number < min || number > max) return [];
  return [toValue ? toValue(number) : number];
}

function entryOf(field: PatternField, { folded }: TypedText, begin: number, end: number): Entry {
  const values = valuesOf(field, Number(folded.slice(begin, end)));
  return isYear(field) ? { field, begin, end, values, yearDigits: end - begin } : { field, begin, end, values };
}

/** The field as it could be once the digits from `begin` to the end of the text have grown to `width`. */
function grownEntry(field: PatternField, { folded }: TypedText, begin: number, width: number): Entry {
  const end = folded.length;
  // Padding aside, no field has more than four digits.
  const count = 10 ** Math.min(width - (end - begin), 4);
  const least = Number(folded.slice(begin)) * count;
  const values = Array.from({ length: count }, (_, rest) => valuesOf(field, least + rest)).flat();
  return isYear(field) ? { field, begin, end, values, yearDigits: width } : { field, begin, end, values };
}

/** A number that stands by itself, and so may have fewer digits than the pattern has letters. */
export function numberStep(field: PatternField, yearWidth: number): Step {
  return {
    read(text, index) {
      const end = skipDigits(text.folded, index);
      if (end === index)
        return endsInWholeHour(field, text, index)
          ? [{ field, begin: index, end, values: [0] }]
          : missingField(field, text, index);
      const entry = entryOf(field, text, index, end);
      // As in Java, 13 is no hour on a clock of twelve.
      if (entry.values.length === 0 && 'hk'.includes(field.letter)) return missingField(field, text, index);
      return checkAfterPoint(entry, text) ?? checkWidth(entry, text, yearWidth) ?? [entry];
    },
    complete(text, index) {
      const typed = text.folded.length - index;
      if (skipDigits(text.folded, index) < text.folded.length) return [];
      const full = fullWidth(field, yearWidth);
      const widths = isYear(field) ? [field.count === 3 ? 3 : 2, full] : [Math.max(full - 1, field.count), full];
      return [...new Set(widths)]
        .filter((width) => width > typed)
        .map((width) => [grownEntry(field, text, index, width)]);
    },
  };
}

/** `7:055` is a slip for 7:05 as likely as for 7:55. The digits of a year are judged with its era. */
function checkWidth(entry: Entry, text: TypedText, yearWidth: number): Fault | undefined {
  const { field, begin, end, values } = entry;
  const isPadded = !isYear(field) && values.length > 0 && end - begin > fullWidth(field, yearWidth);
  return isPadded ? faultOf('NO_SUCH_DATE', entry, 'has too many digits', text) : undefined;
}

/** French `14h` and Dutch `14u` need no minutes. */
function endsInWholeHour({ letter }: PatternField, { folded }: TypedText, index: number): boolean {
  return letter === 'm' && index === folded.length && /\d ?[hu]$/.test(folded.trimEnd());
}

/** After a point, a person sees a fraction where Java sees a count: `7.5` is half past seven, or 7 seconds and 500 ms. */
function checkAfterPoint({ field, begin, end }: Entry, text: TypedText): Fault | undefined {
  const { letter, count, lead } = field;
  const digits = text.folded.slice(begin, end);
  const isAsWritten = digits === `${Number(digits)}`.padStart(count, '0');
  if (letter === 'S' && /^[.,]$/.test(lead) && digits.length !== 3 && !isAsWritten) {
    return expected('AMBIGUOUS_DATE', 'the milliseconds in 3 digits', text, begin);
  }
  const isLoneDecimal = digits.length === 1 && /\d\.$/.test(text.folded.slice(Math.max(0, begin - 2), begin));
  if (isMinuteOrSecond(field) && isLoneDecimal && !(isAsWritten && lead === '.')) {
    return expected('AMBIGUOUS_DATE', `both digits of the ${nameOf(field)}`, text, begin);
  }
  return undefined;
}

/**
 * Numbers that run together, as in `yyyyMMdd`. Only the count of all the digits tells where one ends, so each has the
 * width that the pattern gives it, or each has its full width. An hour that comes first may lack its zero: `945`.
 */
export function runStep(fields: readonly PatternField[], yearWidth: number): Step {
  const layouts = layoutsOf(fields, yearWidth);
  const totalOf = (widths: readonly number[]): number => widths.reduce((sum, width) => sum + width, 0);
  const usual = fields.map((field) => (isYear(field) && field.count === 2 ? 2 : fullWidth(field, yearWidth)));

  /** The fields that have all their digits, and where the next one starts. Spaces may stand between them. */
  const readFull = (text: TypedText, index: number, widths: readonly number[]): [Entry[], number] => {
    const entries: Entry[] = [];
    let begin = index;
    for (const [place, width] of widths.entries()) {
      const digits = text.folded.slice(begin, begin + width);
      if (skipDigits(digits, 0) < width) break;
      entries.push(entryOf(fields[place]!, text, begin, begin + width));
      begin = skipSpaces(text.folded, begin + width);
    }
    return [entries, begin];
  };

  const tooShort = (text: TypedText, place: number, index: number): Fault => {
    const field = fields[place]!;
    if (skipDigits(text.folded, index) === index) return missingField(field, text, index);
    const what = `all ${usual[place]!} digits of the ${nameOf(field)}, as the numbers run together`;
    return expected(isYear(field) ? 'INCOMPLETE_YEAR' : 'EXPECTED_FIELD', what, text, index);
  };

  return {
    read(text, index) {
      const count = skipDigits(text.folded, index) - index;
      const fitting = layouts.filter((widths) => totalOf(widths) === count);
      if (fitting.length > 1) return expected('AMBIGUOUS_DATE', 'each number in its full width', text, index);
      const [entries, next] = readFull(text, index, fitting[0] ?? usual);
      return entries.length === fields.length ? entries : tooShort(text, entries.length, next);
    },
    complete: (text, index) =>
      layouts.flatMap((widths) => {
        const [entries, next] = readFull(text, index, widths);
        const field = fields[entries.length];
        if (!field || skipDigits(text.folded, next) < text.folded.length) return [];
        return next === text.folded.length
          ? [entries]
          : [[...entries, grownEntry(field, text, next, widths[entries.length]!)]];
      }),
  };
}

function layoutsOf(fields: readonly PatternField[], yearWidth: number): number[][] {
  const layouts = new Map<string, number[]>();
  for (const isPadded of [false, true]) {
    for (const hasShortYear of [false, true]) {
      const widths = fields.map((field, place) => {
        if (!isYear(field)) return isPadded ? fullWidth(field, yearWidth) : field.count;
        // Two letters take a whole year only at the end, lest its digits be those of a further field.
        const isShort = hasShortYear ? field.count < 3 : field.count === 2 && place < fields.length - 1;
        return isShort ? 2 : fullWidth(field, yearWidth);
      });
      layouts.set(widths.join(), widths);
      // By `Hm`, 105 may be 10:05 as well as 1:05.
      const isHourAlone = fields.every((field, place) => place === 0 || isYear(field) || field.count === widths[place]);
      if (isHour(fields[0]!) && isHourAlone) layouts.set(widths.with(0, 1).join(), widths.with(0, 1));
    }
  }
  return [...layouts.values()];
}
