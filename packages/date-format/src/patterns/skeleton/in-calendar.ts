import type { LocaleData } from '@x/locale';
import type { CalendarSystem } from '../../arithmetic/calendars/system.js';
import { hostCalendarOf } from '../../locale-data/calendars/from-intl.js';
import { recordedCalendar } from '../../locale-data/calendars/read-calendar.js';
import { skeletonFromIntl } from './from-intl.js';
import { matchSkeleton } from './match.js';
import { fieldsOfSkeleton, skeletonToPattern } from './to-pattern.js';

/** As `skeletonToPattern`, in another calendar, where a year mostly comes with its era. */
export function skeletonInCalendar(skeleton: string, tag: string, system: CalendarSystem, data?: LocaleData): string {
  const wanted = fieldsOfSkeleton(skeleton, tag, data);
  if (![...wanted.keys()].some((field) => 'GyQMd'.includes(field))) return skeletonToPattern(skeleton, tag, data);
  const recorded = recordedCalendar(tag, system, data);
  if (recorded?.skeletons) return matchSkeleton(wanted, recorded);
  const needsEra = wanted.has('y') && !wanted.has('G');
  return (
    skeletonFromIntl(wanted, tag, hostCalendarOf(tag, system)) ??
    skeletonToPattern(needsEra ? `G ${skeleton}` : skeleton, tag, data)
  );
}
