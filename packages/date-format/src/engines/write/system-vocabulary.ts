import type { LocaleData } from '@x/locale';
import type { CalendarSystem } from '../../arithmetic/calendars/system.js';
import { readCalendar } from '../../locale-data/calendars/read-calendar.js';
import { languageOf } from '../../locale-data/dates/host-locale.js';
import type { ResolvedOptions } from '../../patterns/options.js';
import { localeVocabulary, type Vocabulary } from './vocabulary.js';

/** A locale's words for one pattern, with the eras and months of a `CalendarSystem`. */
export function systemVocabulary(
  system: CalendarSystem,
  { tag, pattern }: ResolvedOptions,
  data?: LocaleData,
): Vocabulary {
  const gregorian = localeVocabulary(tag, 'gregory', data);
  const { eras, months, standaloneMonths = months } = readCalendar(tag, system, data);
  // As in ICU, the first year of an era is 元 wherever Japanese writes 年.
  const namesFirstYear = system.id === 'japanese' && languageOf(tag) === 'ja' && pattern.includes('年');
  return {
    ...gregorian,
    names(letter, width, alone) {
      if (letter === 'G') return eras[width];
      const own = letter === 'L' || alone ? standaloneMonths : months;
      return own && 'ML'.includes(letter) ? own[width] : gregorian.names(letter, width, alone);
    },
    narrowEras: pattern.includes('GGGGG') ? eras.narrow : undefined,
    firstYear: namesFirstYear ? '元' : undefined,
  };
}
