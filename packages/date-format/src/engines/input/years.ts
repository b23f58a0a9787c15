// Which year typed digits stand for, and which are a slip or belong to another calendar.
import { excerpt } from '@x/base';
import { floorMod } from '../../arithmetic/days.js';
import type { Century } from '../read/century.js';
import type { TextReckoning } from '../read/reckoning.js';
import { faultOf } from './faults.js';
import type { Entry, Fault } from './model.js';
import { typedBetween, type TypedText } from './text.js';

export interface YearSettings extends TextReckoning {
  readonly century: Century;
  /** In epoch milliseconds, included. */
  readonly min: number;
}

/**
 * Two digits for `y` or `yy` lie in the parser's hundred years. The first of those is also the last, so its digits give
 * both, and the whole date decides. Java would read any other short year as it stands, which nobody who types it means.
 */
export function withWholeYear(
  entry: Entry,
  era: Entry | undefined,
  text: TypedText,
  settings: YearSettings,
): Entry | Fault {
  const { rules, century, other, min } = settings;
  const { yearDigits = 0, field, values } = entry;
  if (hasTooManyDigits(entry, era, settings)) return faultOf('NO_SUCH_DATE', entry, 'has too many digits', text);
  // A Buddhist 2025 is 1482. With a `min`, the application has said whether it wants such years.
  const isOwnYearRare = other !== undefined || (rules.type === 'buddhist' && min === -Infinity);
  if (isOwnYearRare && !era && values.every(isGregorianYear))
    return faultOf('NO_SUCH_DATE', entry, 'is a Gregorian one', text);
  const isWhole = other?.system.hasShortYears ? other.takesYearsAsRead || yearDigits !== 2 : yearDigits > 3;
  if (rules.type === 'japanese' || countsBack(era, settings) || isWhole) return entry;
  // Where it is said to be AD, an early year is meant. Only `yy` cuts a year short.
  if (era && rules.type === 'gregory' && !other && field.count !== 2) return entry;
  if (yearDigits === 2 && field.count < 3) {
    const expand = (digits: number): number[] => {
      const year = century.year + floorMod(digits - century.year, 100);
      return year === century.year ? [year, year + 100] : [year];
    };
    return { ...entry, values: values.flatMap(expand) };
  }
  if (field.count === 3 && yearDigits === 3) return entry;
  const found = excerpt(typedBetween(text, entry.begin, entry.end));
  return { code: 'INCOMPLETE_YEAR', reason: `Expected the whole year, found ${found}`, index: entry.begin };
}

/** In the Buddhist, Persian and Umm al-Qura calendars, these years are centuries away. */
export function isGregorianYear(year: number): boolean {
  return year >= 1900 && year < 2200;
}

function countsBack(era: Entry | undefined, { other }: YearSettings): boolean {
  return !!era?.values.some((value) => (other ? other.system.eras[value]!.countsBack : value === 0));
}

/** A year of five digits is a slip, unless the pattern asks for them, and 2025 is no year of a Japanese or Minguo era. */
function hasTooManyDigits(
  { yearDigits = 0, field, values }: Entry,
  era: Entry | undefined,
  settings: YearSettings,
): boolean {
  const { rules, other } = settings;
  if (other?.system.hasShortYears && !countsBack(era, settings) && values.every((year) => year >= 1000)) return true;
  // Before Meiji, which is era 1, years are Gregorian.
  if (rules.type !== 'japanese' || era?.values.includes(0)) return yearDigits > Math.max(4, field.count);
  return values.every((year) => year >= (era || field.count > 2 ? 1000 : 100));
}
