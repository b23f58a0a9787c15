import { ParsePosition, writeParts } from '@x/format';
import {
  createNumberFormatter,
  DecimalFormat,
  DecimalFormatSymbols,
  NumberFormat,
  RoundingMode,
} from '@x/number-format';
import {
  bindAnyWriter,
  bindFixedWriter,
  bindNumberFormatter,
  bindPlainWriter,
  isPlainLayout,
  resolveNumberSpec,
  toWriterSpec,
} from '@x/number-format/internal';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const US = new DecimalFormatSymbols('en-US');

const joined = (parts) => parts.map((part) => part.value).join('');

const patterns = fc
  .tuple(
    fc.constantFrom('', '+', "'#'", '¤', "o''c "),
    fc.constantFrom('0', '#,##0', '#,###', '000', '#,####'),
    fc.constantFrom('', '.', '.0', '.00', '.0##', '.######', '.00E0'),
    fc.constantFrom('', '%', '‰', ' kg'),
    fc.constantFrom('', ';(#)', ';#-'),
  )
  .map((pieces) => pieces.join(''));
const decimals = fc
  .tuple(fc.bigInt(-(10n ** 15n), 10n ** 15n), fc.integer({ min: -18, max: 3 }))
  .map(([digits, power]) => `${digits}e${power}`);
const doubles = fc.oneof(
  fc.double(),
  decimals.map(Number),
  fc.integer().map((n) => n / 1000),
  fc.integer(),
);

test('the string, the parts, the spans and the function face agree', () => {
  fc.assert(
    fc.property(patterns, doubles, (pattern, value) => {
      const format = new DecimalFormat(pattern, US);
      const text = format.format(value);
      expect(joined(format.formatToParts(value))).toBe(text);
      expect([...format.formatToCharacterIterator(value)].join('')).toBe(text);
      expect(createNumberFormatter({ pattern, locale: 'en-US', currency: 'USD' })(value)).toBe(text);
    }),
  );
});

test('toPattern gives a pattern that formats alike', () => {
  fc.assert(
    fc.property(patterns, doubles, (pattern, value) => {
      const format = new DecimalFormat(pattern, new DecimalFormatSymbols('de-DE'));
      const [plain, localized] = [format.clone(), format.clone()];
      plain.applyPattern(format.toPattern());
      localized.applyLocalizedPattern(format.toLocalizedPattern());
      expect([plain.format(value), localized.format(value)]).toEqual([format.format(value), format.format(value)]);
    }),
  );
});

test('rounding agrees with decimal.js', () => {
  const modes = ['UP', 'DOWN', 'CEILING', 'FLOOR', 'HALF_UP', 'HALF_DOWN', 'HALF_EVEN'];
  fc.assert(
    fc.property(decimals, fc.nat(6), fc.nat(6), (value, fractionDigits, mode) => {
      const format = createNumberFormatter({
        pattern: '0',
        locale: 'en',
        fractionDigits,
        roundingMode: RoundingMode[modes[mode]],
      });
      expect(format(new Decimal(value))).toBe(new Decimal(value).toFixed(fractionDigits, mode));
    }),
  );
});

const requests = fc.record({
  pattern: fc.option(patterns, { nil: undefined, freq: 2 }),
  style: fc.constantFrom('decimal', 'integer', 'percent', 'currency'),
  currency: fc.constantFrom('CHF', 'JPY', 'USD'),
  icu: fc.boolean(),
});
const tags = fc.constantFrom('en', 'de-at', 'en-in', 'ar-eg', 'ff-adlm', 'tok');

test('the quick path gives the text of the writer, in any digits and groups', () => {
  fc.assert(
    fc.property(tags, requests, fc.constantFrom(1, 2, 3), doubles, (tag, request, minimumGroupingDigits, value) => {
      const { layout, symbols } = resolveNumberSpec(tag, request);
      const format = bindNumberFormatter({ layout: { ...layout, minimumGroupingDigits }, symbols });
      expect(format(value)).toBe(joined(format.toParts(value)));
    }),
    { numRuns: 1000 },
  );
});

test('a spec formats alike after a trip through JSON', () => {
  const stored = (json) => JSON.parse(JSON.stringify(json));
  fc.assert(
    fc.property(tags, requests, doubles, (tag, request, value) => {
      const spec = resolveNumberSpec(tag, request);
      const parts = bindNumberFormatter(spec).toParts(value);
      expect(bindNumberFormatter(stored(spec)).toParts(value)).toEqual(parts);
      const applied = stored(toWriterSpec(spec));
      const binders = [bindAnyWriter];
      if (spec.layout.minimumExponentDigits === 0) binders.push(bindFixedWriter);
      if (isPlainLayout(applied.layout)) binders.push(bindPlainWriter);
      for (const bind of binders) {
        expect(writeParts(bind(applied).write, value)).toEqual(parts);
        expect(bind(applied)(value)).toBe(joined(parts));
      }
    }),
    { numRuns: 200 },
  );
});

test('parse gives the same with and without a position', () => {
  const texts = fc.string({
    unit: fc.constantFrom('1', '0', '234', '98765432', ',', '.', ' ', '\u202f', '-'),
    maxLength: 6,
  });
  fc.assert(
    fc.property(fc.constantFrom('en', 'de', 'fr', 'sv', 'he'), fc.boolean(), texts, (locale, grouped, text) => {
      const format = NumberFormat.getInstance(locale);
      format.setGroupingUsed(grouped);
      const value = format.parse(text, new ParsePosition(0));
      if (value === null) expect(() => format.parse(text)).toThrow(/Expected a number/);
      else expect(format.parse(text)).toBe(value);
    }),
    { numRuns: 1000 },
  );
});
