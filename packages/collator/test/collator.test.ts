import { Collator } from '@x/collator';
import { Locale } from '@x/locale';
import { afterEach, expect, test } from 'vitest';

const { PRIMARY, SECONDARY, TERTIARY, IDENTICAL, NO_DECOMPOSITION, CANONICAL_DECOMPOSITION, FULL_DECOMPOSITION } =
  Collator;

function collator(strength, decomposition = NO_DECOMPOSITION) {
  const made = Collator.getInstance('en');
  made.setStrength(strength);
  made.setDecomposition(decomposition);
  return made;
}

afterEach(() => Locale.setDefault(Locale.US));

// The orders are CLDR's.
test.each([
  ['es-u-co-trad', 'ca cz ch d'],
  ['es_ES_WIN_#u-co-trad', 'ca cz ch d'],
  ['es', 'ca ch cz d'],
  ['de-u-co-phonebk', 'Müller Muffler'],
  ['sv', 'a z ä'],
  ['sv_SE_WIN', 'a z ä'],
  ['en-u-kn', 'a2 a10'],
  ['xx-u-kn-true', 'a2 a10'],
  ['en-u-kf-upper', 'A a'],
  ['', 'a A ä z'],
])('%j sorts %s', (locale, sorted) => {
  const words = sorted.split(' ');
  expect(words.toReversed().sort(Collator.getInstance(locale).compare)).toEqual(words);
});

test.each([
  ['a', 'b', PRIMARY],
  ['a', 'á', SECONDARY],
  ['a', 'A', TERTIARY],
  ['a\u0001', 'a\u0002', IDENTICAL],
  ['\u00c0', 'A\u0300', IDENTICAL],
])('%j and %j differ from strength %i on', (a, b, from) => {
  for (const strength of [PRIMARY, SECONDARY, TERTIARY, IDENTICAL])
    expect(collator(strength).equals(a, b)).toBe(strength < from);
});

test('decomposition makes canonical, then compatibility, forms identical', () => {
  const equalities = (mode) => [
    collator(IDENTICAL, mode).equals('\u00c0', 'A\u0300'),
    collator(TERTIARY, mode).equals('ﬁ', 'fi'),
  ];
  expect([NO_DECOMPOSITION, CANONICAL_DECOMPOSITION, FULL_DECOMPOSITION].map(equalities)).toEqual([
    [false, false],
    [true, false],
    [true, true],
  ]);
});

test.each([
  ['en', TERTIARY, NO_DECOMPOSITION],
  ['en-u-ks-level1', PRIMARY, NO_DECOMPOSITION],
  ['en-u-ks-level4', TERTIARY, NO_DECOMPOSITION],
  ['en-u-ks-identic-kk-true', IDENTICAL, CANONICAL_DECOMPOSITION],
])('%s starts at strength %i and decomposition %i, as on JDK 25', (locale, ...settings) => {
  const made = Collator.getInstance(locale);
  expect([made.getStrength(), made.getDecomposition()]).toEqual(settings);
});

test('the general default locale serves a collator that is given none, and never an unknown language', () => {
  Locale.setDefault('sv');
  Locale.setDefault(Locale.Category.FORMAT, 'de');
  expect([Collator.getInstance().compare('ä', 'z'), Collator.getInstance('xx').compare('ä', 'z')]).toEqual([1, -1]);
});

test('compare follows a later setter; a key keeps the settings that it was made with', () => {
  const made = Collator.getInstance('en');
  const { compare } = made;
  const [lower, upper] = [made.getCollationKey('a'), made.getCollationKey('A')];
  made.setStrength(PRIMARY);
  expect([compare('a', 'A'), lower.compareTo(upper), upper.getSourceString()]).toEqual([0, -1, 'A']);
  expect([made.getCollationKey('a').equals(made.getCollationKey('A')), lower.equals(upper)]).toEqual([true, false]);
  expect(() => lower.compareTo(made.getCollationKey('a'))).toThrow(
    expect.objectContaining({ code: 'INCOMPARABLE_KEYS' }),
  );
  expect(made.getCollationKey(null)).toBeNull();
});

test('a clone is equal until a setting differs', () => {
  const original = collator(SECONDARY, FULL_DECOMPOSITION);
  const clone = original.clone();
  expect([clone.equals(original), clone.hashCode() === original.hashCode()]).toEqual([true, true]);
  clone.setDecomposition(NO_DECOMPOSITION);
  expect([clone.equals(original), original.getDecomposition()]).toEqual([false, FULL_DECOMPOSITION]);
  expect(Collator.getInstance('sv').equals(Collator.getInstance('de'))).toBe(false);
});

test('the available locales hold the root and English', () => {
  expect(Collator.getAvailableLocales()).toEqual(expect.arrayContaining([Locale.ROOT, Locale.US]));
});

test.each([
  [() => Collator.getInstance(null), 'WRONG_TYPE', 'locale'],
  [() => collator(PRIMARY).compare(1, 'a'), 'WRONG_TYPE', 'source'],
  [() => collator(PRIMARY).equals('a', undefined), 'WRONG_TYPE', 'target'],
  [() => collator(PRIMARY).getCollationKey('a').compareTo('a'), 'WRONG_TYPE', 'target'],
  [() => collator(4), 'OUT_OF_RANGE', 'strength'],
  [() => collator(PRIMARY, '1'), 'WRONG_TYPE', 'decomposition'],
])('a bad argument is refused by name (%#)', (call, code, name) => {
  expect(call).toThrow(expect.objectContaining({ code, message: expect.stringMatching(`^${name} must be`) }));
});

test.each(['getRules', 'getCollationElementIterator'])(
  '%s, which Java reaches by a cast, names what to use',
  (method) => {
    expect(() => Collator.getInstance('en')[method]('a')).toThrow(
      expect.objectContaining({
        code: 'UNSUPPORTED_OPERATION',
        message: expect.stringContaining(`For ${method}, call RuleBasedCollator.getInstance of @x/collator/rules`),
      }),
    );
  },
);
