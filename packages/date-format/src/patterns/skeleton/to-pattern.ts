import { memoize, outOfRange } from '@x/base';
import { keywordOf, type LocaleData } from '@x/locale';
import type { DatesData } from '../../locale-data/dates/dates.js';
import { HOUR_LETTERS } from '../../locale-data/dates/pattern-from-intl.js';
import { hostDataTag, readDates } from '../../locale-data/dates/read-dates.js';
import { mapRuns, parseSkeleton, type SkeletonFields } from './fields.js';
import { skeletonFromIntl } from './from-intl.js';
import { matchSkeleton } from './match.js';

/** SimpleDateFormat's nearest letter for those of CLDR's that it lacks. */
const NEAREST_LETTERS: Readonly<Partial<Record<string, string>>> = {
  b: 'a',
  B: 'a',
  c: 'E',
  e: 'E',
  u: 'y',
  v: 'z',
  V: 'z',
  O: 'z',
  x: 'X',
};

/** The locale's Gregorian pattern, in CLDR's letters, for a skeleton: `yMMMd` gives `MMM d, y` in English. */
export function skeletonToPattern(skeleton: string, tag: string, data?: LocaleData): string {
  const dates = readDates(tag, data);
  const wanted = fieldsOfSkeleton(skeleton, tag, data);
  if (dates.skeletons) return matchSkeleton(wanted, dates);
  return hostPattern([hostDataTag(tag), ...wanted.values()].join(), wanted, tag);
}

export function fieldsOfSkeleton(skeleton: string, tag: string, data?: LocaleData): SkeletonFields {
  return parseSkeleton(skeleton, /[jJC]/.test(skeleton) ? hourLetterOf(tag, readDates(tag, data)) : undefined);
}

/** What `j` stands for: the clock that the tag asks for, or else the locale's. */
function hourLetterOf(tag: string, dates: DatesData): string | undefined {
  const cycle = keywordOf(tag, 'hc') ?? '';
  if (Object.hasOwn(HOUR_LETTERS, cycle)) return HOUR_LETTERS[cycle];
  return dates.hourLetter ?? /[hHkK]/.exec(dates.patterns.time.short.replace(/'[^']*'/g, ''))?.[0];
}

const hostPattern = /* @__PURE__ */ memoize((_key: string, wanted: SkeletonFields, tag: string) =>
  skeletonFromIntl(wanted, tag)!,
);

/**
 * A pattern in CLDR's letters as near as SimpleDateFormat's can say it: day periods become AM and PM, narrow names
 * short ones, and generic zone names specific ones. Quarters have no letter there and are refused.
 */
export function toSimplePattern(pattern: string): string {
  return mapRuns(pattern, (run) => {
    if (/q/i.test(run)) throw outOfRange('A date skeleton', 'free of quarters', pattern, 'UNSUPPORTED_SKELETON');
    const letter = NEAREST_LETTERS[run[0]!] ?? run[0]!;
    const isNarrowName = 'GMLE'.includes(letter) && run.length > 4;
    const hasSeconds = letter === 'X' && run.length > 3;
    return letter.repeat(isNarrowName || hasSeconds ? 3 : run.length);
  });
}
