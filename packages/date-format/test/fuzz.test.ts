import { createDateFormatter, createDateParser, DateNumberFormat, SimpleDateFormat } from '@x/date-format';
import { skeletonToPattern } from '../src/patterns/skeleton/to-pattern.js';
import { ParseError, ParsePosition, PatternError } from '@x/format';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const from = (...pieces: string[]) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 12 });
const patterns = from(...'GyMdkHmsSEDFwWahKzZYuXL', 'yyyy', 'MMM', ...' -:.', "'at'");
const texts = from(...'0123456789 -:.+EZ\u200f\ud800٣', '99999999999', '2024', 'Jan', 'PM', 'BC', 'GMT', 'PDT', 'at');
const locales = fc.constantFrom('en-US', 'en-TH-u-ca-buddhist', 'en-u-ca-japanese');
const zones = fc.constantFrom('UTC', 'America/New_York', 'GMT+05:45');
const instants = fc.oneof(fc.integer({ min: -8.64e15, max: 8.64e15 }), fc.integer({ min: 0, max: 2e12 }));
const valid = patterns.filter((pattern) => !pattern.includes('XXXX'));

test('any pattern or skeleton gives a result, or a PatternError inside it', () => {
  fc.assert(
    fc.property(from(..."GyMdEhjQvSXT'' é\ud800"), (source) => {
      for (const use of [() => createDateFormatter({ pattern: source })(0), () => skeletonToPattern(source, 'en')]) {
        try {
          use();
        } catch (error) {
          expect(error).toBeInstanceOf(PatternError);
          expect(error.offset).toBeLessThan(source.length);
        }
      }
    }),
  );
});

test('the string, the parts and the character iterator agree', () => {
  fc.assert(
    fc.property(valid, locales, zones, instants, (pattern, locale, zone, millis) => {
      const format = new SimpleDateFormat(pattern, locale);
      format.setTimeZone(zone);
      const text = format.format(millis);
      expect(text).not.toMatch(/undefined|NaN/);
      expect(
        format
          .formatToParts(millis)
          .map(({ value }) => value)
          .join(''),
      ).toBe(text);
      expect([...format.formatToCharacterIterator(millis)].join('')).toBe(text);
    }),
  );
});

test('any text gives a valid date, or a fault that lies in the text', () => {
  fc.assert(
    fc.property(valid, locales, zones, fc.boolean(), texts, (pattern, locale, timeZone, lenient, text) => {
      const format = new SimpleDateFormat(pattern, locale);
      format.setTimeZone(timeZone);
      format.setLenient(lenient);
      const position = new ParsePosition(0);
      const date = format.parse(text, position);
      expect(date?.getTime()).not.toBeNaN();
      expect(date ? position.getIndex() : position.getErrorIndex()).toSatisfy(
        (index) => index >= 0 && index <= text.length,
      );
      let typed;
      try {
        const parse = createDateParser({ pattern, locale, timeZone });
        expect(parse.isPartial(text)).toBeTypeOf('boolean');
        typed = parse(text);
      } catch (error) {
        if (error.code !== 'MISTAKEN_PATTERN_LETTER') expect(error).toBeInstanceOf(ParseError);
        expect(error.offset).toBeLessThanOrEqual((error.text ?? pattern).length);
      }
      expect(typed?.getTime()).not.toBeNaN();
    }),
  );
});

test('the fast reader agrees with the full one, which a number format of its own calls for', () => {
  const numeric = fc.constantFrom('yyyy-MM-dd HH:mm:ss', 'yyyyMMddHHmm', 'd.M.yy H', "y/M/d'T'H:m:s.S'Z'", 'HH:mm');
  const nearChanges = fc.constantFrom(1_710_054_000_000, 1_730_613_600_000, -12_219_292_800_000, 1_709_164_800_000);
  const damage = fc.tuple(fc.nat(24), fc.nat(1), fc.constantFrom('', ...'0123456789 ٣'));
  fc.assert(
    fc.property(
      numeric,
      zones,
      fc.boolean(),
      fc.oneof(nearChanges, instants),
      damage,
      (pattern, zone, lenient, millis, [at, cut, put]) => {
        const fast = new SimpleDateFormat(pattern, 'en-US');
        fast.setTimeZone(zone);
        fast.setLenient(lenient);
        const full = fast.clone();
        full.setNumberFormat(new DateNumberFormat('en-US'));
        const whole = fast.format(millis);
        const text = whole.slice(0, at) + put + whole.slice(at + cut);
        const [one, other] = [new ParsePosition(0), new ParsePosition(0)];
        expect([fast.parse(text, one), `${one}`]).toEqual([full.parse(text, other), `${other}`]);
      },
    ),
  );
});
