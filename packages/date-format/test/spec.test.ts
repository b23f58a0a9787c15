import { createDateFormatter } from '@x/date-format';
import {
  bindDateFormat,
  calendarFields,
  japaneseFields,
  persianFields,
  resolveDateFormat,
  resolveIcuDateFormat,
  zoneFields,
} from '@x/date-format/internal';
import { writeParts } from '@x/format';
import { LocaleData } from '@x/locale';
import germanDates from '@x/locale-data/dates/de';
import germanZones from '@x/locale-data/zones/de';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const data = new LocaleData(germanDates, germanZones);
const instants = fc.oneof(fc.integer({ min: 0, max: 2e12 }), fc.integer({ min: -1e14, max: 1e13 }));

/** As a compiled catalog does it: through JSON, and with no more code than the spec asks for. */
function throughJson(options) {
  const spec = JSON.parse(JSON.stringify(resolveDateFormat(options)));
  const extras = [...(spec.calendar ? [calendarFields] : []), ...(spec.zones ? [zoneFields] : [])];
  return (timeZone) => bindDateFormat(spec, timeZone, extras);
}

test.each([
  { locale: 'en-US' },
  { locale: 'ru-RU', pattern: 'MMMM' },
  { locale: 'ar-EG', pattern: 'G y yy M MMM MMMM LLLL d E EEEE u a H k K h m s S Z X XXX' },
  { locale: 'de-DE', pattern: 'Y w W D F' },
  { locale: 'th-TH', dateStyle: 'long' },
  { locale: 'ja-JP-u-ca-japanese', pattern: 'GGGG yyyy yy' },
  { locale: 'ja-JP-u-ca-japanese', pattern: 'M/d' },
  { locale: 'de-DE', pattern: 'z zzzz', data },
])('a spec writes what createDateFormatter does: $locale $pattern', (options) => {
  const bind = throughJson(options);
  const zones = ['UTC', 'Z', 'GMT', 'Europe/Berlin', 'asia/kolkata', 'US/Pacific', 'PST', 'Asia/Tomsk', 'GMT+05:45'];
  for (const timeZone of zones) {
    const [stored, live] = [bind(timeZone), createDateFormatter({ ...options, timeZone })];
    for (const millis of fc.sample(instants, 10)) {
      expect(stored(millis)).toBe(live(millis));
      expect(writeParts(stored.write, millis)).toEqual(live.toParts(millis));
    }
  }
});

test('a spec holds only what its pattern shows', () => {
  expect(resolveDateFormat({ locale: 'en-US', pattern: 'h a.' })).toStrictEqual({
    fields: [
      { lead: '', letter: 'h', count: 1 },
      { lead: ' ', letter: 'a', count: 1 },
    ],
    tail: '.',
    names: { a: { short: ['AM', 'PM'] } },
  });
  expect(resolveDateFormat({ locale: 'th-TH', pattern: 'HH' })).not.toHaveProperty('calendar');
  expect(resolveDateFormat({ locale: 'de-DE', pattern: 'XXX', data }).zones).toEqual({});
});

test('a spec in another calendar keeps the shape that catalogs store', () => {
  const stored = {
    fields: [
      { lead: '', letter: 'G', count: 5 },
      { lead: '', letter: 'y', count: 1 },
    ],
    tail: '年',
    names: { G: { long: ['西暦', '明治', '大正', '昭和', '平成', '令和'] } },
    system: {
      id: 'japanese',
      firstDay: 1,
      minimalDays: 1,
      firstYear: '元',
      narrowEras: ['AD', 'M', 'T', 'S', 'H', 'R'],
    },
  };
  expect(resolveIcuDateFormat({ locale: 'ja-JP-u-ca-japanese', pattern: 'GGGGGy年' })).toStrictEqual(stored);
  const write = bindDateFormat(stored, 'UTC', [persianFields, japaneseFields]);
  expect([write(new Date('2019-04-30')), write(new Date('2019-05-01'))]).toEqual(['H31年', 'R元年']);
});
