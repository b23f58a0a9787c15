import { memoize, outOfRange } from '@x/base';
import type { LocaleData, LocaleOptions } from '@x/locale';
import { resolveTag } from '@x/locale/internal';
import { readDates } from '../data/read-dates.js';
import { mapRuns, parseSkeleton, type SkeletonFields } from './fields.js';
import { skeletonFromIntl } from './from-intl.js';
import { matchSkeleton } from './match.js';

/** The locale's Gregorian pattern, in CLDR's letters, for a skeleton: `yMMMd` gives `MMM d, y` in English. */
export function skeletonToPattern(skeleton: string, tag: string, data?: LocaleData): string {
  const dates = readDates(tag, data);
  const shortTime = (): string => dates.patterns.time.short.replace(/'[^']*'/g, '');
  const hourLetter = /[jJC]/.test(skeleton) ? (dates.hourLetter ?? /[hHkK]/.exec(shortTime())?.[0]) : undefined;
  const wanted = parseSkeleton(skeleton, hourLetter);
  return dates.skeletons ? matchSkeleton(wanted, dates) : hostPattern([tag, ...wanted.values()].join(), wanted, tag);
}

/** The pattern, in SimpleDateFormat's letters, for the `::` skeleton of an ICU message. */
export function patternOfSkeleton(skeleton: string, { locale, data }: LocaleOptions): string {
  return toSimplePattern(skeletonToPattern(skeleton, resolveTag(locale), data));
}

const hostPattern = /* @__PURE__ */ memoize((_key: string, wanted: SkeletonFields, tag: string) =>
  skeletonFromIntl(wanted, tag),
);

/**
 * A pattern in CLDR's letters as near as SimpleDateFormat's can say it: day periods become AM and PM, narrow names
 * short ones, and generic zone names specific ones. Quarters have no letter there and are refused.
 */
export function toSimplePattern(pattern: string): string {
  return mapRuns(pattern, (run) => {
    if (/q/i.test(run)) throw outOfRange('A date skeleton', 'free of quarters', pattern, 'UNSUPPORTED_SKELETON');
    const letter = { b: 'a', B: 'a', c: 'E', e: 'E', u: 'y', v: 'z', V: 'z', O: 'z', x: 'X' }[run[0]!] ?? run[0]!;
    return letter.repeat(run.length > (letter === 'X' ? 3 : 4) && 'GMLEX'.includes(letter) ? 3 : run.length);
  });
}
