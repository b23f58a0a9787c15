import type { LocaleData } from '@x/locale';
import type { CalendarType } from '../../arithmetic/fields/rules.js';
import { digitsOf } from '../../locale-data/dates/read-dates.js';
import { localeVocabulary } from '../write/vocabulary.js';
import type { ReadingVocabulary } from './field.js';
import { readFieldNumber } from './integer.js';
import { localeZoneReader } from './zone.js';

export function localeReadingVocabulary(tag: string, type: CalendarType, data?: LocaleData): ReadingVocabulary {
  const digits = [...digitsOf(tag, data)];
  return {
    ...localeVocabulary(tag, type, data),
    readNumber: (cursor, end) => readFieldNumber(cursor, end, digits),
    readZone: localeZoneReader(tag, data),
  };
}
