import { createDateFormatter } from '@x/date-format';
import { patternOfSkeleton } from '@x/date-format/internal';
import { LocaleData } from '@x/locale';
import english from '@x/locale-data/dates/en';
import root from '@x/locale-data/dates/und';
import { replay } from '@x-tools/oracle';
import { expect, test } from 'vitest';

const write = (skeleton, options, date) =>
  createDateFormatter({ ...options, pattern: patternOfSkeleton(skeleton, options), timeZone: 'UTC' })(date);

replay('date-skeleton', ({ skeleton, locale, date }) => write(skeleton, { locale }, date), {
  maxExcused: 0.2,
  differences: [
    { reason: 'Host data has a plain space before AM and PM', gives: ({ expect }) => expect.replace('\u202f', ' ') },
    {
      reason: 'A later CLDR has no word after a lone German hour on the 12-hour clock',
      gives: ({ locale, expect }) => (locale === 'de-DE-u-hc-h12' ? expect.replace(/ Uhr\s(?=[AP]M)/, ' ') : undefined),
    },
    {
      reason: 'The host has no root locale, so its skeletons are English ones, which pad a lone hour',
      gives: ({ locale, skeleton, expect }) =>
        locale === 'und-u-hc-h23' && skeleton === 'j' ? expect.padStart(2, '0') : undefined,
    },
  ],
});

// The texts are ICU4J's, with its narrow space as a plain one.
test.each([
  ['H:mm', 'en-US', '15:04'],
  ['d MMM y', 'en-US', 'Sep 22, 2023'],
  ["d 'de' MMM", 'en-US', 'Sep 22'],
  ['a', 'en-US', 'PM'],
  [' - ', 'en-US', ''],
  ['j:mm', 'und-u-hc-h12', '3:04 PM'],
  ['jmm', 'en-US-u-hc-h23', '15:04'],
])('%j in %s gives %j, on host data and on packs', (skeleton, locale, text) => {
  for (const data of [undefined, new LocaleData(english, root)]) {
    expect(write(skeleton, { locale, data }, Date.UTC(2023, 8, 22, 15, 4)).replace('\u202f', ' ')).toBe(text);
  }
});

test('a letter that shows no field is refused at its place', () => {
  expect(() => patternOfSkeleton('yyyy-MM-ddTHH', {})).toThrow(
    expect.objectContaining({ code: 'UNKNOWN_PATTERN_LETTER', offset: 10 }),
  );
});
