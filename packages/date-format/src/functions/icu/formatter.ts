import { type LocaleOptions, resolveTag } from '@x/locale';
import type { DateSpec } from '../../engines/spec/model.js';
import { resolveDateFormat, resolveSystemFormat } from '../../engines/spec/resolve.js';
import { localeVocabulary } from '../../engines/write/vocabulary.js';
import type { PatternOptions } from '../../patterns/options.js';
import { mapRuns } from '../../patterns/skeleton/fields.js';
import { skeletonInCalendar } from '../../patterns/skeleton/in-calendar.js';
import { skeletonToPattern, toSimplePattern } from '../../patterns/skeleton/to-pattern.js';
import { createJavaDateFormatter, type DateFormatter } from '../java-formatter.js';
import { formatterInSystem } from '../system-formatter.js';
import { icuSystemFor } from './calendar.js';

/** Writes a date of an ICU message, in the calendar that ICU takes for the locale. */
export function createIcuDateFormatter(options: PatternOptions): DateFormatter {
  const system = icuSystemFor(options);
  if (!system) return createJavaDateFormatter(options, 'gregory');
  const tag = resolveTag(options.locale);
  return formatterInSystem(system, options, () => localeVocabulary(tag, 'gregory', options.data));
}

/** At build time: all that `bindDateFormat` needs to write what `createIcuDateFormatter(options)` writes. */
export function resolveIcuDateFormat(options: PatternOptions): DateSpec {
  const system = icuSystemFor(options);
  return system ? resolveSystemFormat(system, options) : resolveDateFormat(options, 'gregory');
}

/** The pattern, for `createIcuDateFormatter`, of a `::` skeleton. */
export function patternOfSkeleton(skeleton: string, { locale, data }: LocaleOptions): string {
  const tag = resolveTag(locale);
  const system = /[GyYMLd]/.test(skeleton) ? icuSystemFor({ locale, pattern: 'y' }) : undefined;
  if (!system) return toSimplePattern(skeletonToPattern(skeleton, tag, data));
  // These calendars have narrow eras, as in R7/4/30.
  return mapRuns(skeletonInCalendar(skeleton, tag, system, data), (run) =>
    run[0] === 'G' ? run : toSimplePattern(run),
  );
}
