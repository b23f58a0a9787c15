import type { LocaleData } from '@x/locale';
import type { CalendarType } from '../../arithmetic/fields/rules.js';
import { calendarDataOf, digitsOf, readDates } from '../../locale-data/dates/read-dates.js';
import { zoneText } from '../../locale-data/zones/names.js';
import { integerWriter, type Words } from './words.js';
import type { ZoneText } from './zone-fields.js';

/** All that a pattern can ask for. It is a locale's, until custom symbols or a number format replace some of it. */
export interface Vocabulary extends Words {
  readonly zoneText: ZoneText;
}

export function localeVocabulary(tag: string, calendar: CalendarType, data?: LocaleData): Vocabulary {
  const dates = readDates(tag, data);
  const { eras, firstYear } = calendarDataOf(tag, calendar, data);
  const digits = digitsOf(tag, data);
  return {
    calendar,
    names(letter, width, alone) {
      // Java has one width for the Gregorian eras, and for AM and PM.
      if (letter === 'G') return eras[calendar === 'gregory' ? 'short' : width];
      if (letter === 'a') return dates.amPm.long;
      if (letter === 'E') return dates.weekdays[width];
      const standsAlone = alone || letter === 'L';
      return (standsAlone && dates.standaloneMonths ? dates.standaloneMonths : dates.months)[width];
    },
    zoneText: (zone, width, kind, offset) => zoneText(tag, zone, width, kind, offset, data),
    number: (count, lead) => integerWriter(digits, count, lead),
    firstYear,
  };
}
