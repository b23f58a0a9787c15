import { LocaleData } from '@x/locale';
import { bindPluralRules, pluralSelector, resolvePluralRules } from '@x/number-format/internal';
import { expect, test } from 'vitest';

const dataWith = (cardinal: object) =>
  new LocaleData({ schema: 1, domain: 'plurals', locale: 'xx', source: 'test', data: { cardinal } });
const shown = (text: string) => {
  const [integer, fraction = ''] = text.split('.');
  return { negative: false, integer, fraction };
};

// The operands of UTS 35, by its own table.
test.each([
  ['n = 1', ['1', '1.0', '1.00'], ['1.3', '0', '11']],
  ['n % 10 != 0..9', ['1.3'], ['1', '10.0']],
  ['i = 1 and v = 0', ['1'], ['1.0', '2']],
  ['v = 2 and w = 1', ['1.30'], ['1.3', '1.03']],
  ['f = 30 or t = 23', ['1.30', '1.230'], ['1.3', '1.03']],
  ['i % 100 = 2..4,11', ['3', '111', '100000000000000000000004'], ['5', '12']],
  ['e = 0 and i != 0 and i % 1000000 = 0', ['1000000', '1000000000000000000000'], ['0', '1000']],
])('stored rules read %s', (condition, inside, outside) => {
  const rules = resolvePluralRules('xx', 'cardinal', dataWith({ few: condition }));
  const select = bindPluralRules(JSON.parse(JSON.stringify(rules)));
  expect([...inside, ...outside].filter((text) => select(shown(text)) === 'few')).toEqual(inside);
});

test('a value that no formatter has shown counts with three fraction digits', () => {
  const select = pluralSelector('xx', 'cardinal', dataWith({ one: 'i = 1 and v = 0' }));
  expect([-1, 1n, '1.0', 1.0004, 1.001, NaN].map(select)).toEqual(['one', 'one', 'one', 'one', 'other', 'other']);
});

test("a locale with no record has no rules to store, and follows the host's", () => {
  expect(resolvePluralRules('ru', 'cardinal')).toBeUndefined();
  expect([21, 1022, 5_000_000, 1.5].map(pluralSelector('ru'))).toEqual(['one', 'few', 'many', 'other']);
});

test.each(['i = ', 'x = 1', 'i = 1..', 'i % = 1'])('the condition "%s" is refused', (one) => {
  expect(() => pluralSelector('xx', 'cardinal', dataWith({ one }))).toThrow(
    expect.objectContaining({ code: 'BAD_PLURAL_RULE' }),
  );
});
