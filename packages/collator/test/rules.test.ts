import { StringCharacterIterator } from '@x/char-iterator';
import { Collator } from '@x/collator';
import { CollationElementIterator, RuleBasedCollator } from '@x/collator/rules';
import { LocaleData } from '@x/locale';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const RULES = "; '-' ; \u0301 ; \u0308 < a, A < b < c < ch < e, E < h & ae ; \u00e4";
const coded = (code, more = {}) => expect.objectContaining({ code, ...more });
const record = (locale, data) => ({ schema: 1, domain: 'collation', locale, source: 'A test', data });

describe('RuleBasedCollator', () => {
  test.each([
    ['a contraction', RULES, ['c', 'ce', 'ch', 'e']],
    ['an expansion', RULES, ['ab', 'ae', 'ä', 'ah']],
    ['accents from the front', RULES, ['aa', 'aá', 'áa', 'áá']],
    ['accents from the back', `${RULES} < z @`, ['aa', 'áa', 'aá', 'áá']],
    ['what the rules lack, last', RULES, ['h', 'Z', 'd', '😀']],
    ['characters past the basic plane', '< 😀 < a < 😀a < aa', ['😀', 'a', '😀a', 'aa']],
    ['a sign that decomposes into a relation', '< b < ≠ < a', ['b', '≠', 'a']],
  ])('sorts %s, by compare and by the bytes of keys', (_, rules, sorted) => {
    const collator = new RuleBasedCollator(rules);
    const bytes = (text) => collator.getCollationKey(text).toByteArray();
    expect(sorted.toReversed().sort(collator.compare)).toEqual(sorted);
    expect(sorted.toReversed().sort((one, other) => Buffer.compare(bytes(one), bytes(other)))).toEqual(sorted);
  });

  test('the result does not depend on which characters were met before', () => {
    const text = fc.string({ unit: fc.constantFrom(...'aAbch-äá\u0301z'), maxLength: 5 });
    const used = new RuleBasedCollator(RULES);
    let spaces = '';
    fc.assert(
      fc.property(text, text, text, (stem, one, other) => {
        // Another rule text gets a table of its own.
        spaces += ' ';
        const fresh = new RuleBasedCollator(RULES + spaces);
        expect(used.compare(stem + one, stem + other)).toBe(fresh.compare(stem + one, stem + other));
      }),
    );
  });

  test.each([
    ['', 0],
    ['a < b', 0],
    ['< é < b-c', 7],
    ['< a < , b', 6],
    ['< a <', 5],
    ["< a < '", 6],
    ['< a < b & e < f', 8],
    ['< a < b , b', 8],
  ])('the rules "%s" are refused at their fault', (rules, offset) => {
    expect(() => new RuleBasedCollator(rules)).toThrow(coded('BAD_COLLATION_RULE', { name: 'ParseError', offset }));
  });

  test('too many rules are refused', () => {
    expect(() => new RuleBasedCollator('=a'.repeat(70_000))).toThrow(coded('TOO_MANY_COLLATION_RULES'));
  });

  test("getInstance takes the nearest record, with its settings, and else the root's", () => {
    const data = new LocaleData(record('und', { rules: '< a < b' }), record('sv', { rules: '< b < a', strength: 0 }));
    const swedish = RuleBasedCollator.getInstance('sv-FI', data);
    expect([swedish.getRules(), swedish.getStrength(), swedish.getDecomposition()]).toEqual(['< b < a', 0, 0]);
    expect(RuleBasedCollator.getInstance('de', data).getRules()).toBe('< a < b');
  });

  test('with no record, getInstance gives the command that makes one', () => {
    const message = expect.stringContaining('x-text snapshot --locales sv --only collation');
    expect(() => RuleBasedCollator.getInstance('sv')).toThrow(coded('RULES_NOT_LOADED', { message }));
  });

  test('it is a Collator, whose clone and keys are equal until a setter changes it', () => {
    const collator = new RuleBasedCollator(RULES);
    const copy = collator.clone();
    const key = collator.getCollationKey('á');
    const same = copy.getCollationKey('a\u0301');
    expect(copy).toBeInstanceOf(Collator);
    expect([copy.equals(collator), key.equals(same), key.hashCode()]).toEqual([true, true, same.hashCode()]);
    copy.setStrength(Collator.PRIMARY);
    expect([copy.equals(collator), copy.equals('a', 'Á'), collator.equals('a', 'Á')]).toEqual([false, true, false]);
    expect(() => key.compareTo(copy.getCollationKey('a'))).toThrow(coded('INCOMPARABLE_KEYS'));
  });
});

describe('CollationElementIterator', () => {
  const collator = new RuleBasedCollator(RULES);

  test('previous gives the elements of next in reverse', () => {
    const elements = collator.getCollationElementIterator('chäzá');
    const forwards = [...elements];
    expect(forwards.map(() => elements.previous())).toEqual(forwards.toReversed());
    expect([elements.previous(), elements.getOffset()]).toEqual([CollationElementIterator.NULLORDER, 0]);
  });

  test('an element has its weights in 16, 8 and 8 bits', () => {
    const { primaryOrder, secondaryOrder, tertiaryOrder } = CollationElementIterator;
    expect([primaryOrder, secondaryOrder, tertiaryOrder].map((weight) => weight(0xfedc_ba98 | 0))).toEqual([
      0xfedc, 0xba, 0x98,
    ]);
  });

  test('the range of a CharacterIterator keeps its indexes', () => {
    const elements = collator.getCollationElementIterator(new StringCharacterIterator('bbachb', 2, 5, 2));
    elements.setOffset(4);
    expect([elements.getOffset(), [...elements].length, elements.getOffset()]).toEqual([3, 1, 5]);
  });
});
