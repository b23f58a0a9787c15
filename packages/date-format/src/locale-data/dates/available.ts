import { checkOptions, type CodedError, rangeError } from '@x/base';
import { type LocaleData, type LocaleOptions, resolveTag } from '@x/locale';
import { packOf } from '@x/locale/internal';
import { hostLocaleOf, languageOf } from './host-locale.js';
import { PACKED_LANGUAGES } from './languages.generated.js';
import { readRecordedDates } from './recorded-dates.js';

/**
 * Whether dates can be written and read with a locale's own names and stock patterns. It is false where CLDR has the
 * language but the host lacks it, as Chromium lacks Icelandic, until a pack of dates is registered or given as `data`.
 */
export function hasDateData(options: LocaleOptions = {}): boolean {
  checkOptions(options);
  return !lacksDateData(resolveTag(options.locale), options.data);
}

/** A language that CLDR does not know has the root's data by right, as in Java. */
export function lacksDateData(tag: string, data?: LocaleData): boolean {
  if (readRecordedDates(tag, data) || hostLocaleOf(tag)) return false;
  return PACKED_LANGUAGES.split(' ').includes(languageOf(tag));
}

/** What a parser throws, where it would otherwise read names or a stock pattern by the root's data. */
export function missingDateData(tag: string): CodedError<RangeError> {
  return rangeError(
    `This engine has no date names or stock patterns in ${languageOf(tag)}. To read them, import ` +
      `${packOf('dates', languageOf(tag))} and pass it to registerLocaleData`,
    'MISSING_LOCALE_DATA',
  );
}
