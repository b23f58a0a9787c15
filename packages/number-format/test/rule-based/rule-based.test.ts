import { FieldPosition, ParsePosition } from '@x/format';
import { LocaleData, registerLocaleData } from '@x/locale';
import { DecimalFormatSymbols, NumberFormat } from '@x/number-format';
import {
  createRuleBasedFormatter,
  createRuleBasedParser,
  RuleBasedNumberFormat,
  trimRules,
} from '@x/number-format/rule-based';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dataOf, packOf } from './packs.js';

const { SPELLOUT, ORDINAL } = RuleBasedNumberFormat;
registerLocaleData(packOf('en'), packOf('tr'), packOf('ka'));

const coded = (code, more = {}) => expect.objectContaining({ code, ...more });
const formatter = (locale, options = {}) => createRuleBasedFormatter({ locale, data: dataOf(locale), ...options });
const parser = (locale, options = {}) => createRuleBasedParser({ locale, data: dataOf(locale), ...options });
const byRules = (rules) => createRuleBasedFormatter({ rules, locale: 'en' });

describe('writing', () => {
  test.each([
    [
      'spellout',
      '1.12345678901234567891',
      'one point one two three four five six seven eight nine zero one two three four five six seven eight nine one',
    ],
    ['spellout', 1e19, '10,000,000,000,000,000,000'],
    ['spellout', -0, 'zero'],
    ['ordinal', 10_000_000_000_000_001n, '10,000,000,000,000,001st'],
    ['ordinal', 1.5, '2nd'],
    ['duration', 59.6, '1:00'],
    ['duration', 100.5, '1:40'],
    ['duration', -100, '-1:40'],
  ])('%s of %s loses no digit, and fits its words to the digits', (style, value, text) => {
    expect(formatter('en', { style })(value)).toBe(text);
  });

  test('a fraction that rounds up into the next rule is taken apart as rounded', () => {
    expect([20.6, 99.7, 199.6].map(byRules('0: =0=; 21: <<-x->>; 100: <<h[ >>];'))).toEqual(['2-x-1', '1h', '2h']);
  });

  test('the text after a bar stands in for optional text that is left out', () => {
    expect([20, 21].map(byRules('0: =0=th; 20: twent[y->>|ieth];'))).toEqual(['twentieth', 'twenty-1th']);
  });

  test('x.0 is for a number, and for a bigint only if there is no other rule', () => {
    expect([2, 2n, 2.5].map(byRules('x.0: =0.0=!; 0: =0=;'))).toEqual(['2.0!', '2', '2.5!']);
    expect(byRules('x.0: =0.0=!;')(2n)).toBe('2.0!');
  });

  test('words are literal parts, and digits have their fields', () => {
    expect(formatter('en', { style: 'ordinal' }).toParts(1001)).toEqual([
      { type: 'integer', value: '1' },
      { type: 'group', value: ',' },
      { type: 'integer', value: '001' },
      { type: 'literal', value: 'st' },
    ]);
    const position = new FieldPosition(NumberFormat.INTEGER_FIELD);
    new RuleBasedNumberFormat('0: no. =0=;', 'en').format(42, position);
    expect([position.getBeginIndex(), position.getEndIndex()]).toEqual([4, 6]);
  });

  test('a locale with no record names the pack to import', () => {
    const message = expect.stringContaining("'@x/locale-data/rbnf/zh-Hant-TW'");
    expect(() => createRuleBasedFormatter({ locale: 'zh_Hant_TW' })).toThrow(coded('RULES_NOT_LOADED', { message }));
  });

  test.each(['%none', '%%and', ''])('the rule set "%s" is refused, with those that there are', (ruleSet) => {
    const message = expect.stringContaining('%spellout-ordinal');
    expect(() => formatter('en', { ruleSet })).toThrow(coded('UNKNOWN_RULE_SET', { message }));
  });

  test('a number below the first rule is refused', () => {
    expect(() => byRules('5: five;')(4)).toThrow(coded('NO_RULE'));
  });
});

describe('rule text', () => {
  test.each([
    ['', 'BAD_RULE', 0],
    ['%a 0', 'BAD_RULE', 0],
    ['%a: 0: x; %b:', 'BAD_RULE', 10],
    ['0: a; x: b;', 'BAD_RULE', 6],
    ['5: a; 3: b;', 'BAD_RULE', 6],
    ['10/1: a;', 'BAD_RULE', 0],
    ['10>>: a;', 'BAD_RULE', 0],
    ['-x: a<<;', 'BAD_RULE', 5],
    ['10: >>>;', 'BAD_RULE', 4],
    ['0: $(cardinal,one{a})$;', 'BAD_RULE', 3],
    ['%a: x.x: >%%b>; %%b: half;', 'BAD_RULE', 21],
    ['0: a[=%b=];', 'UNKNOWN_RULE_SET', 6],
    ['0: =0.0.0=;', 'MISPLACED_SYMBOL', 7],
  ])('"%s" is refused at its fault', (rules, code, offset) => {
    expect(() => byRules(rules)).toThrow(coded(code, { name: 'PatternError', offset }));
  });

  test.each(['0: <<;', '%a: 0: =%b=; %b: 0: =%a=;'])('"%s" meets the nesting limit, and reads nothing', (rules) => {
    expect(() => byRules(rules)(1)).toThrow(coded('NESTING_TOO_DEEP'));
    expect(() => new RuleBasedNumberFormat(rules).parse('a')).toThrow(coded('UNPARSEABLE'));
  });

  test('rules that double their work at each level are stopped', () => {
    const levels = Array.from({ length: 60 }, (_, level) => `%%${level}: 0: =%%${level + 1}==%%${level + 1}=;`);
    expect(() => byRules(`%a: 0: =%%0=; ${levels.join('')} %%60: 0: ;`)(1)).toThrow(coded('TOO_MANY_RULE_USES'));
  });

  test('any text is rules or gets a coded error, and so do numbers and texts for those rules', () => {
    const tokens = [
      '%a:',
      '%%b:',
      '0:',
      '10:',
      '-x:',
      'x.x:',
      ';',
      ';',
      'w',
      ' ',
      '<<',
      '>>',
      '>>>',
      '=%a=',
      '>%%b>',
      '=0=',
      '<0<',
      '[',
      '|',
      ']',
    ];
    const joined = (from) => fc.array(fc.constantFrom(...from), { maxLength: 14 }).map((each) => each.join(''));
    fc.assert(
      fc.property(joined(tokens), fc.double(), joined(['w', ' ', '1', '-']), (rules, value, text) => {
        for (const use of [() => byRules(rules)(value), () => createRuleBasedParser({ rules })(text)]) {
          try {
            use();
          } catch (error) {
            expect(error.code).toMatch(/^[A-Z_]+$/);
          }
        }
      }),
      { numRuns: 400 },
    );
  });

  test('trimmed rules keep the sets that are asked for and those that they use', () => {
    const rules = '%a: 0: =%%b=; %%b: 0: b; %%c: 0: c; %d: 0: =%%c=;';
    expect(trimRules(rules, ['%a'])).toBe('%a: 0: =%%b=;%%b: 0: b;');
    expect(trimRules(rules, [undefined])).toBe('%%c: 0: c;%d: 0: =%%c=;');
    const pack = packOf('ru');
    const data = new LocaleData({ ...pack, data: { spellout: trimRules(pack.data.spellout, [undefined]) } });
    expect(createRuleBasedFormatter({ locale: 'ru', data })(2001.5)).toBe('две тысячи одна целая пять десятых');
  });
});

describe('createRuleBasedParser', () => {
  test.each([
    ['en', ' Twenty One ', 21],
    ['en', 'one hundred, and five', 105],
    ['en', 'twelve hundred fifty', 1250],
    ['en', 'nineteen eighty-four', 1984],
    ['en', 'twenty-first', 21],
    ['en', '1.5 million', 1_500_000],
    ['en', '-1,234', -1234],
    ['en', 'minus zero point zero five', -0.05],
    ['de', 'Zweitausendfünfhundertdreissig', 2530],
    ['de', '1.500', 1500],
    ['fr', 'quatre vingt dix sept', 97],
    ['es', 'veintidos', 22],
    ['tr', 'ALTI', 6],
    ['ko', '이십일', 21],
    ['en', 'two hundred 50', 250],
    ['en', '1 million 500 thousand', 1_500_000],
    ['de', 'zwölfhundert', 1200],
    ['es', 'dos cientos', 200],
    ['fr', 'vingt un', 21],
    ['it', 'centoottanta', 180],
    ['en', '1 million one', 1_000_001],
    ['ru', '7', 7],
    ['ru', 'минус 25', -25],
    ['lt', '123456789', 123_456_789],
    ['pl', 'trzy przecinek 5', 3.5],
    ['pl', 'trzy przecinek 1234567891', 3.1234567891],
    ['ja', '一千', 1000],
    ['ko', '1억 5천만', 150_000_000],
    ['zh', '3万5000', 35_000],
    ['zh', '六百零八', 608],
    ['zh', '三万八百', 30_800],
    ['vi', 'hai mươi một', 21],
    ['vi', 'hai nghìn hai mươi lăm', 2025],
    ['no', '7 millioner', 7_000_000],
    ['pl', '7 tysięcy', 7000],
    ['ga', 'fiche 7', 27],
  ])('%s reads "%s"', (locale, text, value) => {
    expect(parser(locale)(text)).toBe(value);
  });

  test.each([
    ['en', '', 0],
    ['en', 'twenty apples', 6],
    ['en', 'one two', 0],
    ['en', '-five', 0],
    ['en', 'one million two million', 15],
    ['de', '1.5', 2],
  ])('%s refuses "%s"', (locale, text, offset) => {
    expect(() => parser(locale)(text)).toThrow(coded('UNPARSEABLE', { offset }));
  });

  test.each([
    ['a part that overflows its place', 'en', ['thirty 12', 'two hundred 300', 'one thousand twelve hundred']],
    ['a part that overflows its place', 'ru', ['двадцать 15', 'две целых 15 десятых']],
    ['a fraction with more after it', 'en', ['1.5 million two', '1.5 point 3']],
    ['a last digit that may be short for a higher place', 'zh', ['三万八', '六百八', '3万8', '一百一五']],
    ['a last digit that may be short for a higher place', 'vi', ['hai triệu ba', 'hai trăm ba', '2 triệu 500']],
    ['a last digit that may be short for a higher place', 'fr', ['1 million 5']],
    ['a last part that may lack its multiplier', 'zh', ['一亿五千', '2亿3千']],
    ['a last part that may lack its multiplier', 'ko', ['1억 5천']],
    ['a numerator without its denominator', 'ru', ['три целых 5']],
    ['two numbers that spell a third', 'es', ['un décimo']],
    ['two numbers that spell a third', 'ru', ['восемьдесят триста']],
    ['a zero that no rule writes', 'en', ['twenty zero', '0,125']],
  ])('%s is refused in %s', (_, locale, texts) => {
    for (const text of texts) expect(() => parser(locale)(text), text).toThrow(coded('UNPARSEABLE'));
  });

  test.each(['4:75', '4:60', '4:005', '1:00:75', '1:75:00', '1.5:30'])('the duration "%s" is refused', (text) => {
    expect(() => parser('en', { style: 'duration' })(text)).toThrow(coded('UNPARSEABLE'));
  });

  test.each([
    ['en', { style: 'duration' }, '4:5', 245],
    ['en', { style: 'duration' }, '75:30', 4530],
    ['en', { style: 'duration' }, '0:45', 45],
    ['en', { style: 'duration', ruleSet: '%with-words' }, '2 minutes 0 seconds', 120],
    ['en', { ruleSet: '%spellout-cardinal-verbose' }, 'one hundred five', 105],
    ['en', { style: 'ordinal' }, '-22ND', -22],
    ['id', { style: 'ordinal' }, 'KE-3', 3],
    ['en', { style: 'duration' }, '-1:01:05', -3665],
    ['en', { style: 'duration' }, '2 Hours 5 minutes 0 seconds', 7500],
    ['en', { style: 'numberingSystem', ruleSet: '%roman-upper' }, 'mcmxciv', 1994],
    ['en', { rules: 'x.x: <<.>>>; 0: =0=;' }, '1.05', 1.05],
    ['en', { rules: '0: =0.0%=;' }, '12.5%', 0.125],
    ['en', { rules: '0: =0.0E0=;' }, '1.5E-3', 0.0015],
  ])('%s with %o reads "%s"', (locale, options, text, value) => {
    expect(parser(locale, options)(text)).toBe(value);
  });

  test('only the word for it reads as infinity', () => {
    expect(parser('en')('minus infinity')).toBe(-Infinity);
    expect(() => parser('en')('9'.repeat(400))).toThrow(coded('NUMBER_TOO_LARGE'));
  });

  test('text that the rules write for two numbers is refused', () => {
    const parse = createRuleBasedParser({ rules: '0: ma; 1: má; 2: same; 3: same;' });
    expect([parse('ma'), parse('má')]).toEqual([0, 1]);
    for (const text of ['MA', 'same']) expect(() => parse(text)).toThrow(coded('AMBIGUOUS_NUMBER'));
  });

  test('what is written reads back with every digit', () => {
    const [format, parse] = [formatter('en'), parser('en')];
    fc.assert(
      fc.property(fc.bigInt(-(10n ** 18n), 10n ** 18n), fc.constantFrom('', '.007', '.5'), (whole, fraction) => {
        expect(parse.exact(format(whole + fraction))).toBe(whole + fraction);
      }),
      { numRuns: 40 },
    );
  });
});

describe('RuleBasedNumberFormat', () => {
  test('parse reads from a position, and stops where the number does', () => {
    const format = new RuleBasedNumberFormat('en', SPELLOUT);
    const position = new ParsePosition(4);
    expect([format.parse('add one hundred five cats', position), position.getIndex()]).toEqual([105, 20]);
    expect([format.parse('add one hundred five cats', position), position.getErrorIndex()]).toEqual([null, 20]);
    expect(format.parseObject(format.format(2n ** 53n + 1n))).toBe(2n ** 53n + 1n);
  });

  // The answers are ICU4J's.
  test.each([
    ['Twenty', 20],
    ['twenty one', 21],
    ['one hundred, five', 105],
    ['12 thousand', 12_000],
    ['ONE  hundred', 100],
  ])('lenient parsing reads "%s"', (text, value) => {
    const format = new RuleBasedNumberFormat('en', SPELLOUT);
    format.setLenientParseMode(true);
    expect(format.parse(text)).toBe(value);
  });

  test('a set marked @noparse is not tried', () => {
    expect(() => new RuleBasedNumberFormat('%a@noparse: 0: a; %b: 0: b;').parse('a')).toThrow(coded('UNPARSEABLE'));
  });

  test('localizations choose the sets, their order and their names', () => {
    const table = [
      ['%a', '%c'],
      ['de', 'Eins', 'Drei'],
      ['fr_CA', 'Un', 'Trois'],
    ];
    const format = new RuleBasedNumberFormat('%a: 0: a; %b: 0: b; %c: 0: c;', table, 'en');
    expect([format.getRuleSetNames(), format.format(0)]).toEqual([['%a', '%c'], 'a']);
    expect(format.getRuleSetDisplayNameLocales().map(String)).toEqual(['de', 'fr_CA']);
    expect([format.getRuleSetDisplayName('%c', 'de-AT'), format.getRuleSetDisplayNames('fr')]).toEqual([
      'Drei',
      ['a', 'c'],
    ]);
    format.setDefaultRuleSet('%b');
    expect(format.format(0)).toBe('b');
    format.setDefaultRuleSet(null);
    expect(format.getDefaultRuleSetName()).toBe('%a');
  });

  test.each([
    ['tr', 'İki'],
    ['ka', 'ორი'],
  ])('a sentence in %s begins as the language has it', (locale, text) => {
    const format = new RuleBasedNumberFormat(locale, SPELLOUT);
    format.setContext('CAPITALIZATION_FOR_BEGINNING_OF_SENTENCE');
    expect(format.format(2)).toBe(text);
  });

  test('a clone is equal until a setter changes one of the two', () => {
    const format = new RuleBasedNumberFormat('en', ORDINAL);
    format.setMaximumFractionDigits(1);
    const copy = format.clone();
    expect([copy.equals(format), copy.hashCode(), copy.getMaximumFractionDigits()]).toEqual([
      true,
      format.hashCode(),
      1,
    ]);
    copy.setDecimalFormatSymbols(new DecimalFormatSymbols('de'));
    expect([copy.equals(format), copy.format(1001), format.format(1001)]).toEqual([false, '1.001st', '1,001st']);
    expect(new RuleBasedNumberFormat(format.toString(), 'en').format(22)).toBe('22nd');
  });
});
