import type { DateStyle, StockPatterns } from '@x/date-format';
import { type CldrCalendar, type CldrPattern, textOf } from './cldr-calendar.js';
import { fromKeys } from './objects.js';

const STYLES: readonly DateStyle[] = ['full', 'long', 'medium', 'short'];

/** As in CLDR and Intl, the date's style chooses what joins it to a time, and that is the joiner with `at`. */
export function stockPatterns(calendar: CldrCalendar, spell: (pattern: CldrPattern) => string): StockPatterns {
  return {
    date: fromKeys(STYLES, (style) => spell(calendar.dateFormats[style]!)),
    time: fromKeys(STYLES, (style) => spell(calendar.timeFormats[style]!)),
    dateTime: fromKeys(STYLES, (style) => fromKeys(STYLES, () => calendar['dateTimeFormats-atTime'].standard[style]!)),
  };
}

/** Puts SimpleDateFormat's nearest letters for those of CLDR that it lacks. */
export function inSimpleDateFormatLetters(pattern: CldrPattern): string {
  return textOf(pattern).replace(/'[^']*'|([a-zA-Z])\1*/g, (run, letter?: string) => {
    if (letter === 'B' || letter === 'b') return 'a';
    if (letter === 'c') return 'E'.repeat(run.length);
    if (letter === 'v') return 'z'.repeat(run.length);
    if (run === 'GGGGG') return 'G';
    return letter === 'y' && namesFirstYear(pattern) ? 'yyyy' : run;
  });
}

/** Whether the first year of a Japanese era is written 元. */
export function namesFirstYear(pattern: CldrPattern): boolean {
  return typeof pattern !== 'string' && pattern._numbers === 'y=jpanyear';
}
