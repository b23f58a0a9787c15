import { createNumberParser } from '@x/number-format';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const MAIN_LOCALES =
  `ar-AE ar-EG ar-LB ar-MA ar-SA bg-BG bn-BD cs-CZ da-DK de-AT de-CH de-DE el-GR en-AU en-CA en-GB en-IN
  en-US en-ZA es-ES es-MX fa-IR fi-FI fr-CA fr-CH fr-FR he-IL hi-IN hu-HU id-ID is-IS it-IT ja-JP ko-KR mr-IN nb-NO nl-NL
  pl-PL pt-BR pt-PT ro-RO ru-RU sv-SE th-TH tr-TR uk-UA ur-PK vi-VN zh-CN zh-TW`.split(/\s+/);

const textOf = (units: string[], maxLength = 9) => fc.string({ unit: fc.constantFrom(...units), maxLength });

// What the JDK writes is in parser-oracle.test.ts. Neither has an exception.
test('the parser reads what Intl writes for the stock styles', () => {
  const styles = fc.oneof(
    fc.record({ style: fc.constantFrom('decimal', 'percent') }),
    fc.record({
      style: fc.constant('currency'),
      currency: fc.constantFrom('USD', 'EUR', 'JPY', 'GBP', 'CHF', 'INR', 'SEK', 'EGP', 'BRL', 'CAD'),
      currencyDisplay: fc.constantFrom('symbol', 'narrowSymbol', 'code'),
      currencySign: fc.constantFrom('standard', 'accounting'),
    }),
  );
  const hundredths = fc.integer().filter((count) => count !== 0);
  fc.assert(
    fc.property(fc.constantFrom(...MAIN_LOCALES), styles, fc.boolean(), hundredths, (locale, options, latin, count) => {
      const digits = {
        minimumFractionDigits: 2,
        maximumFractionDigits: 2,
        numberingSystem: latin ? 'latn' : undefined,
      };
      const text = new Intl.NumberFormat(locale, { ...options, ...digits }).format(count / 100);
      expect(createNumberParser({ locale, ...options })(text), text).toBe(count / 100);
    }),
    { numRuns: 400 },
  );
});

/** Every number that a text can stand for, when each separator may have any role that Intl gives it in the locale. */
function readingsIn(locale: string) {
  const roles = new Map<string, Set<string>>();
  for (const numberingSystem of [undefined, 'latn', 'arab']) {
    for (const { type, value } of new Intl.NumberFormat(locale, { numberingSystem }).formatToParts(1234567.5)) {
      const char = value.replace(/\s/, ' ');
      if (type === 'group' || type === 'decimal') roles.set(char, new Set([...(roles.get(char) ?? []), type]));
    }
  }
  const lakhs = locale === 'en-IN' ? '|\\d{1,2}(,\\d\\d)*,\\d{3}' : '';
  const wellFormed = new RegExp(`^-?(?=\\.?\\d)(?!0+,)(\\d*|\\d{1,3}(,\\d{3})+${lakhs})(\\.\\d*)?$`);
  const spellingsOf = (char: string) =>
    /[-\d]/.test(char) ? [char] : [...(roles.get(char) ?? [])].map((role) => (role === 'group' ? ',' : '.'));
  // Where the dot has no role, it groups in a text that has a comma or a second dot.
  const groupsWithDots = /^-?(?!0+\.)\d{1,3}((\.\d{3})+,\d*|(\.\d{3}){2,})$/;
  return (text: string) => {
    const trimmed = text.replace(/^ *(-?) *| +$/g, '$1');
    if (!roles.has('.') && groupsWithDots.test(trimmed)) return [Number(trimmed.replaceAll('.', '').replace(',', '.'))];
    let spellings = [''];
    for (const char of trimmed) {
      spellings = spellings.flatMap((start) => spellingsOf(char).map((next) => start + next));
    }
    return spellings.filter((each) => wellFormed.test(each)).map((each) => Number(each.replaceAll(',', '')));
  };
}

const GROUPED = textOf(['1', '25', '0', '234', '500', ',', ',', '.', '.', '٫', '٬', ' ', '-'], 6);

test.each(['en-US', 'de-DE', 'fr-FR', 'en-IN', 'ar-EG', 'ar-LB', 'ar-MA', 'fa-IR'])(
  'in %s a text is read just when it has one reading, and as that',
  (locale) => {
    const [parse, readingsOf] = [createNumberParser({ locale }), readingsIn(locale)];
    fc.assert(
      fc.property(GROUPED, (text) => {
        const result = parse.tryParse(text);
        expect(result.ok ? [result.value] : []).toEqual(readingsOf(text));
      }),
      { numRuns: 500 },
    );
  },
);

const FORMATS = [
  { locale: 'en-US' },
  { locale: 'fr-FR', style: 'percent' },
  { locale: 'de-DE', style: 'integer' },
  { locale: 'en-IN', style: 'currency', currency: 'INR' },
  { locale: 'en-US', pattern: '0.0E0 kg;(0)' },
];
const TYPED = textOf(['1', '1', '23', '0', '456', ',', '.', ' ', '-', '(', ')', '%', '₹', 'R', 's', 'E', 'k', 'g'], 6);

test.each(FORMATS)('%j gives the double of its exact digits', (options) => {
  const parse = createNumberParser(options);
  fc.assert(
    fc.property(textOf(['1', '23', '0', '456', '987654321', ',', '.', '\u202f', '-'], 6), (text) => {
      const result = parse.tryParse(text);
      // An exact zero has no sign.
      if (result.ok) expect(result.value + 0).toBe(Number(parse.exact(text)));
      else expect(() => parse.exact(text)).toThrow(result.error.message);
    }),
    { numRuns: 500 },
  );
});

test.each(FORMATS)('for %j a text is partial just when it starts a number', (options) => {
  const parse = createNumberParser(options);
  const endings = ['', 's', 'g', 'NR', 'R', '.', '-'].flatMap((word) =>
    ['', '0', '00', '000'].flatMap((digits) => ['', ')', 'kg', ',', '.'].map((close) => word + digits + close)),
  );
  fc.assert(
    fc.property(TYPED, (text) => {
      expect(parse.isPartial(text)).toBe(endings.some((ending) => parse.tryParse(text + ending).ok));
    }),
    { numRuns: 150 },
  );
});
