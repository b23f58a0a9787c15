import { DateTimeFormatter, DateTimeFormatterBuilder } from '@x/date-format/date-time-formatter';
import { ParsePosition } from '@x/format';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const pieces = (text) => fc.array(fc.constantFrom(...text.split('|')), { maxLength: 10 }).map((all) => all.join(''));
const patterns = pieces("G|u|uuuu|y|Y|Q|M|MMM|w|W|d|D|F|g|E|e|a|B|h|H|k|m|s|S|A|n|N|VV|v|z|O|X|x|Z|p|[|]|'|#| |-|:");
const texts = pieces('0|1|12|31|99|2025|99999999999999999999|-|+|:|.| |T|Z|GMT|UTC|PM|Jan|Wed|AD|PST|Asia/Tokyo|[|😀');
const styles = fc.constantFrom('STRICT', 'SMART', 'LENIENT');

/** The result, or `undefined` for one of our coded errors. */
function attempt(action) {
  try {
    return action();
  } catch (error) {
    expect(error.code, error.stack).toMatch(/^[A-Z_]+$/);
    return undefined;
  }
}

test('any pattern, value and text give a result or a coded error', () => {
  fc.assert(
    fc.property(patterns, fc.date(), texts, styles, (pattern, date, text, style) => {
      const formatter = attempt(() => DateTimeFormatter.ofPattern(pattern, 'en').withResolverStyle(style));
      if (!formatter) return;
      const written = attempt(() => formatter.withZone('Europe/Berlin').format(date)) ?? '';
      expect(written).not.toMatch(/NaN|undefined/);
      for (const each of [written, text, written + text]) {
        const parsed = attempt(() => formatter.parse(each));
        expect(Object.values(parsed ?? {})).not.toContain(NaN);
        expect(attempt(() => parsed?.toDate())?.getTime()).not.toBeNaN();
      }
    }),
  );
});

test('the ISO and RFC formats give a result or a coded error for any text', () => {
  const names = fc.constantFrom('ISO_INSTANT', 'ISO_DATE_TIME', 'ISO_WEEK_DATE', 'RFC_1123_DATE_TIME');
  fc.assert(
    fc.property(names, fc.date({ noInvalidDate: true }), fc.nat(30), texts, (name, date, cut, text) => {
      const formatter = DateTimeFormatter[name];
      const written = attempt(() => formatter.format(date)) ?? '';
      expect(Object.values(attempt(() => formatter.parse(written.slice(0, cut) + text)) ?? {})).not.toContain(NaN);
    }),
  );
});

test('a number of fixed width reads as it does by the general rule', () => {
  // NEVER takes the same texts as NOT_NEGATIVE, but has no shortcut.
  const read = (width, sign, text) => {
    const position = new ParsePosition(0);
    const formatter = new DateTimeFormatterBuilder().appendValue('YEAR', width, width, sign).toFormatter();
    return [formatter.parseUnresolved(text, position), position.getIndex(), position.getErrorIndex()];
  };
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 6 }), texts, (width, text) => {
      expect(read(width, 'NOT_NEGATIVE', text)).toEqual(read(width, 'NEVER', text));
    }),
  );
});
