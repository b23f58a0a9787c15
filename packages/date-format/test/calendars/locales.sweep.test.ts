// Some of the host's patterns abort Node 20 when they are probed, and some of CLDR's have letters that we lack.
import {
  createDateFormatter,
  createDateParser,
  minguoCalendar,
  persianCalendar,
  ummAlQuraCalendar,
} from '@x/date-format';
import { createIcuDateFormatter, patternOfSkeleton } from '@x/date-format/internal';
import { LocaleData } from '@x/locale';
import { describe, expect, test } from 'vitest';
import { loadPack, locales } from '../../../../tools/locale-data/test/packs.js';

const calendars = [minguoCalendar, persianCalendar, ummAlQuraCalendar];
const DAY = new Date('2025-04-30');
const YEARS = { buddhist: 2568, japanese: 7, roc: 114, persian: 1404, 'islamic-umalqura': 1446 };
const SKELETONS = ['yMd', 'yM', 'yMMMM', 'GyMMMEd', 'yMMMdjm'];

const languages = locales.filter((tag) => /^[a-z]+(-[A-Z][a-z]{3})?$/.test(tag));
const SOURCES = [
  ['the host', Intl.DateTimeFormat.supportedLocalesOf(languages), () => undefined],
  ['packs', languages, (tag) => new LocaleData(loadPack('dates', tag), loadPack('calendars', tag))],
];

describe.each(SOURCES)('on %s, every language', (_, tags, dataOf) => {
  test.each(Object.entries(YEARS))(
    'shows a year of the calendar %s in its skeletons',
    (id, year) => {
      const lacking = tags.flatMap((tag) => {
        const options = { locale: `${tag}-u-ca-${id}-nu-latn`, data: dataOf(tag), timeZone: 'UTC' };
        const texts = SKELETONS.map((skeleton) =>
          createIcuDateFormatter({ ...options, pattern: patternOfSkeleton(skeleton, options) }).toParts(DAY),
        );
        const isRight = (parts) =>
          parts.some(({ type, value }) => type === 'year' && [year, year % 100].includes(Number(value)));
        return texts.every(isRight) ? [] : tag;
      });
      expect(lacking).toEqual([]);
    },
    300_000,
  );

  test.each(calendars)(
    'reads its styles in the calendar $id',
    ({ id }) => {
      const misread = tags.flatMap((tag) =>
        ['full', 'long', 'medium', 'short'].flatMap((dateStyle) => {
          const options = { locale: `${tag}-u-ca-${id}`, data: dataOf(tag), calendars, dateStyle, timeZone: 'UTC' };
          const text = createDateFormatter(options)(DAY);
          const { value, error } = createDateParser({ ...options, twoDigitYearStart: 0 }).tryParse(text);
          return Number(value) === Number(DAY) ? [] : `${tag} ${text}: ${error?.reason ?? value}`;
        }),
      );
      expect(misread).toEqual([]);
    },
    300_000,
  );
});
