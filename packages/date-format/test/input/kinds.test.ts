// What people type, by kind. The instants follow from the texts.
import { createDateParser } from '@x/date-format';
import { LocaleData } from '@x/locale';
import canadian from '@x/locale-data/dates/en-CA';
import finnish from '@x/locale-data/dates/fi';
import korean from '@x/locale-data/dates/ko';
import taiwanese from '@x/locale-data/dates/zh-TW';
import { describe, expect, test } from 'vitest';

/** A style is written as `date:long`, `time:short` or `both:medium`; all else is a pattern. */
function parser(locale, format, options = {}) {
  const [, half, style] = /^(date|time|both):(\w+)$/.exec(format) ?? [];
  const styles = { dateStyle: half === 'time' ? undefined : style, timeStyle: half === 'date' ? undefined : style };
  const layout = half ? styles : { pattern: format };
  return createDateParser({ locale, timeZone: 'UTC', twoDigitYearStart: Date.UTC(1950, 0), ...layout, ...options });
}

const instant = (iso) => new Date(`${/^\d\d:/.test(iso) ? `1970-01-01T${iso}` : iso}${iso.includes(':') ? 'Z' : ''}`);

const READ = {
  'numbers that run together': [
    ['en-US', 'HHmm', '130', '01:30'],
    ['en-US', 'Hmm', '130', '01:30'],
    ['en-US', 'HHmm', '0945', '09:45'],
    ['en-US', 'Hmm', '0945', '09:45'],
    ['en-US', 'hmma', '1230pm', '12:30'],
    ['en-US', 'HHmmss', '94500', '09:45'],
    ['en-US', 'MMddyyyy', '01122025', '2025-01-12'],
    ['en-US', 'Mdyyyy', '01122025', '2025-01-12'],
    ['en-US', 'Mdyyyy', '432025', '2025-04-03'],
    ['en-US', 'MMddyy', '011225', '2025-01-12'],
    ['en-US', 'MMddyy', '01122025', '2025-01-12'],
    ['en-US', 'yyMMdd', '250112', '2025-01-12'],
    ['en-US', 'yMMdd', '20250112', '2025-01-12'],
    ['en-US', 'yyyyMMdd', '2025 01 12', '2025-01-12'],
    ['en-US', 'yyyyMMdd HHmm', '20250112 945', '2025-01-12T09:45'],
  ],
  'full-width forms': [
    ['ja-JP', 'date:medium', '２０２５／０４／３０', '2025-04-30'],
    ['ja-JP', 'date:medium', '２０２５ー０４ー３０', '2025-04-30'],
    ['ja-JP', 'date:medium', '２０２５・４・３０', '2025-04-30'],
    ['ja-JP', 'both:short', '２０２５／４／３０\u3000９：３０', '2025-04-30T09:30'],
    ['ja-JP', 'date:full', '２０２５／４／２７日曜日', '2025-04-27'],
    ['en-US', 'MMM d, y', 'Ａｐｒ ３０，２０２５', '2025-04-30'],
    ['zh-CN-u-nu-hanidec', 'y/M/d', '二〇二五/四/三〇', '2025-04-30'],
  ],
  'names with a dot, without accents, or in another form': [
    ['en-US', 'date:medium', 'Oct. 4, 2025', '2025-10-04'],
    ['en-US', 'date:full', 'Thurs., Sept. 4, 2025', '2025-09-04'],
    ['el-GR', 'date:long', '3 ΙΟΥΝΙΟΥ 2025', '2025-06-03'],
    ['el-GR', 'date:long', '3 μαιου 2025', '2025-05-03'],
    ['fr-FR', 'date:long', '2 fevrier 2025', '2025-02-02'],
    ['fr-FR', 'date:long', '2 fe\u0301vrier 2025', '2025-02-02'],
    ['tr-TR', 'date:long', '2 AGUSTOS 2025', '2025-08-02'],
    ['pl-PL', 'date:long', '2 pazdziernik 2025', '2025-10-02'],
    ['nb-NO', 'date:full', 'lordag 1 mars 2025', '2025-03-01'],
    ['vi-VN', 'd MMMM y', '2 thang 1 2025', '2025-01-02'],
    ['ar-EG', 'date:long', '2 ابريل 2025', '2025-04-02'],
    ['fi-FI', 'date:full', 'sunnuntai 23. kesäkuuta 2024', '2024-06-23'],
    ['fi-FI', 'date:full', 'sunnuntaina 23. kesäkuu 2024', '2024-06-23'],
    ['en-US', 'y G', '44 BC', '-000044-12-30'],
  ],
  'AM and PM': [
    ['en-CA', 'time:short', '9:30 PM', '21:30'],
    ['en-US', 'time:short', '9:30 p.m.', '21:30'],
    ['en-US', 'time:short', '12:30 A. M.', '00:30'],
    ['es-MX', 'h:mm a', '9:30pm', '21:30'],
    ['ko-KR', 'time:short', 'PM 3:25', '15:25'],
    ['ko-KR', 'time:short', '오후 3:25', '15:25'],
    ['zh-TW', 'time:short', '凌晨12:25', '00:25'],
    ['zh-TW', 'time:short', '中午12:25', '12:25'],
    ['zh-TW', 'time:short', '晚上9:25', '21:25'],
    ['en-US', 'time:short', '12:00 noon', '12:00'],
  ],
  'parts of the day, as widely as people use them': [
    ['ru-RU', 'h:mm a', '11:00 вечера', '23:00'],
    ['ru-RU', 'h:mm a', '5:00 ночи', '05:00'],
    ['es-ES', 'h:mm a', '1:00 de la mañana', '01:00'],
    ['es-MX', 'time:short', '7:00 de la noche', '19:00'],
    ['es-MX', 'time:short', '1:00 de la noche', '01:00'],
    ['zh-CN', 'time:short', '晚上6:30', '18:30'],
    ['zh-TW', 'time:short', '中午11:30', '11:30'],
    ['zh-TW', 'time:short', '中午1:00', '13:00'],
    ['de-DE', 'h:mm a', '11:30 nachts', '23:30'],
    ['ar-AE', 'h:mm a', '11:30 ليلاً', '23:30'],
    ['en-US', 'time:short', '10:00 in the evening', '22:00'],
    ['ja-JP', 'time:short', '午後0:30', '12:30'],
    ['ja-JP', 'ah:mm', '午前0:30', '00:30'],
  ],
  'a letter after the hour': [
    ['fr-FR', 'time:short', '14h30', '14:30'],
    ['fr-FR', 'time:short', '14 h 30', '14:30'],
    ['fr-FR', 'time:short', '14h', '14:00'],
    ['pt-BR', 'both:short', '05/03/2025 9H05', '2025-03-05T09:05'],
    ['pt-BR', 'time:short', '14h30min', '14:30'],
    ['nl-BE', 'HH:mm', '14u30', '14:30'],
    ['nl-BE', 'HH:mm', '14u', '14:00'],
  ],
  'ISO 8601 in a stock style': [
    ['en-US', 'date:short', '2025-03-05', '2025-03-05'],
    ['de-DE', 'date:full', '2025-3-5', '2025-03-05'],
    ['th-TH', 'date:short', '2025-03-05', '2025-03-05'],
    ['ja-JP-u-ca-japanese', 'date:short', '2025-03-05', '2025-03-05'],
    ['en-US', 'both:short', '2025-03-05 2:30 PM', '2025-03-05T14:30'],
    ['en-US', 'both:short', '2025-03-05 14:30', '2025-03-05T14:30'],
    ['fr-FR', 'both:long', '2025-03-05T14:30:15', '2025-03-05T14:30:15'],
    ['fr-FR', 'both:long', '2025-03-05T14:30:15+02:00', '2025-03-05T12:30:15'],
  ],
  'numbers of unusual widths that the pattern writes': [
    ['en-US', 'dd/MM/yyyyy', '03/04/20255', '+020255-04-03'],
    ['en-US', 'H.m', '7.5', '07:05'],
    ['en-US', 'ss.SSSS', '07.0123', '00:00:07.123'],
    // The Julian calendar was two days ahead then.
    ['en-US', 'd MMM y G', '3 Jan 79 AD', '0079-01-01'],
    ['en-US', 'd MMM yy G', '3 Jan 79 AD', '1979-01-03'],
  ],
  'a last dot or word left off, and other separators': [
    ['bg-BG', 'date:medium', '30.04.2025', '2025-04-30'],
    ['bg-BG', 'date:medium', '30.04.2025 г', '2025-04-30'],
    ['bg-BG', 'both:short', '30.04.2025 9:30', '2025-04-30T09:30'],
    ['hr-HR', 'date:short', '30.4.2025', '2025-04-30'],
    ['hu-HU', 'date:short', '2025-04-30', '2025-04-30'],
    ['ru-RU', 'date:long', '30 апреля 2025', '2025-04-30'],
    ['uk-UA', 'date:long', '30 квітня 2025', '2025-04-30'],
    ['ja-JP', 'date:long', '2025.4.30', '2025-04-30'],
    ['en-US', 'date:short', '4-3-2025', '2025-04-03'],
    ['de-DE', 'date:short', '4/3/2025', '2025-03-04'],
    ['fi-FI', 'time:short', '9:30', '09:30'],
    ['en-US', 'both:medium', 'Apr 30, 2025 at 9:30:00 PM', '2025-04-30T21:30'],
    ['en-US', 'both:long', 'April 30, 2025, 9:30:00 PM UTC', '2025-04-30T21:30'],
  ],
  zones: [
    ['en-US', 'y-M-d H:mm z', '2025-01-15 13:00 MSK', '2025-01-15T10:00'],
    ['de-DE', 'y-M-d H:mm z', '2025-01-15 18:00 SGT', '2025-01-15T10:00'],
    ['en-US', 'y-M-d H:mm z', '2025-01-15 7:00 brt', '2025-01-15T10:00'],
    ['en-US', 'y-M-d H:mm z', '2025-01-15 15:30 GMT+5:30', '2025-01-15T10:00'],
    ['fr-FR', 'y-M-d H:mm z', '2025-01-15 7:00 UTC−3', '2025-01-15T10:00'],
    ['en-US', 'y-M-d H:mmXXX', '2025-01-15 12:00+0200', '2025-01-15T10:00'],
    ['en-US', 'H:mmXyyyy', '12:00+022025', '2025-01-01T10:00'],
  ],
};

describe.each(Object.entries(READ))('%s', (_, rows) => {
  test.each(rows)('in %s, %s reads %j', (locale, format, text, iso) => {
    const parse = parser(locale, format);
    expect(parse(text)).toEqual(instant(iso));
    const starts = Array.from({ length: text.length + 1 }, (_, length) => text.slice(0, length));
    expect(starts.filter((start) => !parse.isPartial(start))).toEqual([]);
  });
});

test.each([
  ['en-CA', 'time:short', '9:30 PM', '21:30'],
  ['ko-KR', 'time:short', 'PM 3:25', '15:25'],
  ['zh-TW', 'time:short', '凌晨12:25', '00:25'],
  ['fi-FI', 'date:full', 'sunnuntai 23. kesäkuuta 2024', '2024-06-23'],
])('on a pack of %s, %s reads %j', (locale, format, text, iso) => {
  const data = new LocaleData(canadian, finnish, korean, taiwanese);
  expect(parser(locale, format, { data })(text)).toEqual(instant(iso));
});

test.each([
  ['en-US', 'MM/dd/yyyy', '4/3/202', 'INCOMPLETE_YEAR', 4],
  ['en-US', 'MM/dd/yyyy', '2/29/202', 'INCOMPLETE_YEAR', 5],
  ['en-US', 'date:short', '4/3/2', 'INCOMPLETE_YEAR', 4],
  ['en-US', 'date:short', '4/3/202', 'INCOMPLETE_YEAR', 4],
  ['de-DE', 'date:medium', '3.4.202', 'INCOMPLETE_YEAR', 4],
  ['th-TH', 'date:long', '3 เมษายน 256', 'INCOMPLETE_YEAR', 9],
  ['en-US', 'MMddyyyy', '1122025', 'INCOMPLETE_YEAR', 4],
  ['en-US', 'MMddyyyy', '011225', 'INCOMPLETE_YEAR', 4],
  ['en-US', 'yyyyMMdd', '2025112', 'EXPECTED_FIELD', 6],
  ['en-US', 'yyyyMMdd', '202501012', 'TRAILING_TEXT', 8],
  ['en-US', 'yyyyMMddHHmm', '20251120945', 'EXPECTED_FIELD', 10],
  ['en-US', 'HHmm', '13', 'EXPECTED_FIELD', 2],
  ['en-US', 'Mdyy', '111225', 'AMBIGUOUS_DATE', 0],
  ['en-US', 'ss.SSS', '7.5', 'AMBIGUOUS_DATE', 2],
  ['en-US', 'ss.SSS', '07.0123', 'AMBIGUOUS_DATE', 3],
  ['en-US', 'ss.SS', '07.5', 'AMBIGUOUS_DATE', 3],
  ['en-US', 'H:mm', '7.5', 'AMBIGUOUS_DATE', 2],
  ['fi-FI', 'time:short', '7.5', 'AMBIGUOUS_DATE', 2],
  ['en-US', 'mm:ss', '7.5', 'AMBIGUOUS_DATE', 2],
  ['en-US', 'dd/MM/yyyy', '03/04/20255', 'NO_SUCH_DATE', 6],
  ['th-TH', 'date:short', '3/4/2025', 'NO_SUCH_DATE', 4],
  ['th-TH', 'date:medium', '3 เม.ย. 2025', 'NO_SUCH_DATE', 8],
  ['th-TH', 'yyyy-MM-dd', '2025-04-03', 'NO_SUCH_DATE', 0],
  ['en-US', 'H:mm', '7:055', 'NO_SUCH_DATE', 2],
  ['en-US', 'dd/MM/yyyy', '011/04/2025', 'NO_SUCH_DATE', 0],
  ['en-US', 'ss:SSS', '07:0123', 'NO_SUCH_DATE', 3],
  ['en-US', 'both:short', '2025-03-05T14:30:15', 'EXPECTED_FIELD', 10],
  ['th-TH', 'date:short', '3/4/25688', 'NO_SUCH_DATE', 4],
  ['ja-JP-u-ca-japanese', 'y/M/d', '2025/4/30', 'NO_SUCH_DATE', 0],
  ['ja-JP-u-ca-japanese', 'date:long', '令和2025年4月30日', 'NO_SUCH_DATE', 2],
  ['en-US', 'date:short', '2025-02-30', 'NO_SUCH_DATE', 8],
  ['th-TH', 'date:short', '2568-04-30', 'NO_SUCH_DATE', 0],
  ['en-US', 'MM/dd/yyyy', '2025-03-05', 'NO_SUCH_DATE', 0],
  ['es-ES', 'h:mm a', '12:30 de la mañana', 'NO_SUCH_DATE', 6],
  ['ru-RU', 'h:mm a', '11:00 дня', 'NO_SUCH_DATE', 6],
  ['fr-FR', 'time:medium', '14h:30', 'EXPECTED_FIELD', 3],
  ['ar-JO', 'd MMMM y', '2 تشرين 2025', 'AMBIGUOUS_DATE', 2],
  ['fr-FR', 'date:long', '2 jui 2025', 'EXPECTED_FIELD', 2],
  ['fi-FI', 'date:long', '2. Mar 2025', 'EXPECTED_FIELD', 3],
  ['zh-TW', 'time:short', '凌晨9:25', 'NO_SUCH_DATE', 0],
  ['en-US', 'date:short', '30.4.2025', 'NO_SUCH_DATE', 0],
  ['en-US', 'date:short', '4/3²/2025', 'EXPECTED_TEXT', 3],
  ['ja-JP', 'date:medium', '\u200e２０２５／０４／３１', 'NO_SUCH_DATE', 9],
  ['en-US', 'd/M/y (d)', '1/2/2025 (3)', 'NO_SUCH_DATE', 10],
  ['en-US', "YYYY-'W'ww-u dd.MM.", '2025-W18-3 29.04.', 'NO_SUCH_DATE', 11],
  ['en-US', "y-M-d'T'H:mm'Z'", '2025-1-1T9:00', 'EXPECTED_TEXT', 13],
  ['en-US', 'H:mm z', '9:00 Eastern', 'EXPECTED_FIELD', 5],
  ['en-US', 'H:mm z', '9:00 +05:75', 'NO_SUCH_DATE', 5],
])('in %s, %s refuses %j with %s at %i', (locale, format, text, code, offset) => {
  expect(parser(locale, format).tryParse(text)).toMatchObject({
    ok: false,
    error: { name: 'ParseError', code, offset },
  });
});

test.each([
  ['dd/MM/YYYY', 'Expected yyyy, found YYYY', 6],
  ["'Y' YY", 'Expected yy, found YY', 4],
  ['yyyy-MM-DD', 'Expected dd, found DD', 8],
  ['dd/mm/yyyy', 'Expected MM, found mm', 3],
  ['yyyy-MM-dd HH:MM', 'Expected mm, found MM', 14],
])('the pattern %s is refused', (pattern, words, offset) => {
  const error = {
    name: 'PatternError',
    code: 'MISTAKEN_PATTERN_LETTER',
    reason: expect.stringContaining(words),
    offset,
  };
  expect(() => parser('en-US', pattern)).toThrow(expect.objectContaining(error));
});

test('a week date is no mistake', () => {
  expect(parser('de-DE', "YYYY-'W'ww-u")('2025-W01-1')).toEqual(instant('2024-12-30'));
  expect(parser('de-DE', "YYYY-'W'ww dd.MM.yyyy")('2025-W01 31.12.2024')).toEqual(instant('2024-12-31'));
});
