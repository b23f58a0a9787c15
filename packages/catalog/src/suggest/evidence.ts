import { printfArgumentsOf } from '../check/printf.js';
import { tagOf } from '../find/chain.js';
import type { Family } from '../find/families.js';
import { peekEntries } from '../find/peek.js';

/** A way of writing that points to one syntax. */
export type Sign = 'java' | 'icu' | 'named' | 'wicket' | 'bean-validation' | 'foreign';

/** Of the messages without placeholders, how many write `l'objet` and how many `l''objet`. */
export interface Apostrophes {
  single: number;
  doubled: number;
}

/** What a bundle's texts say of how it is used. */
export interface Evidence {
  readonly family: Family;
  /** How many messages show each sign: those of the base file, or without one those of all. */
  readonly signs: ReadonlyMap<Sign, number>;
  /** In all files. */
  readonly apostrophes: Apostrophes;
  readonly apostrophesOfBase: Apostrophes;
  /** The tag of a translation that repeats the base file while English does not, which tells the base's language. */
  readonly baseLocale: string | undefined;
}

/** The first that fits counts. */
const SIGNS: readonly (readonly [Sign, RegExp])[] = [
  ['icu', /\{\s*\w+\s*,\s*(plural|select|selectordinal)\s*,|\{\s*[a-z]\w*\s*,\s*(number|date|time)\b|,\s*::\w/i],
  ['java', /(?<!\$)\{\d+[,}]/],
  [
    'bean-validation',
    /\$\{(validatedValue|formatter\.|\w+ *[=<>?])|(?<!\$)\{(min|max|value|regexp|integer|fraction)\}/,
  ],
  // Neither $'{'HOME} nor ${HOME}, which is the name of a variable in a help text.
  ['wicket', /\$\{[a-z][\w.]*\}/],
  // Mustache and i18next
  ['foreign', /\{\{\s*[a-z][\w.]*\s*\}\}/i],
  ['named', /(?<![$'])\{[a-z]\w*\}/i],
];
const SINGLE = /\p{L}'\p{L}/u;
const DOUBLED = /\p{L}''\p{L}/u;
const MIN_REPEATED_SHARE = 0.9;

export function gatherEvidence(family: Family): Evidence {
  const files = family.members.map(({ path, suffix }) => ({ suffix, entries: peekEntries(path) }));
  const base = files.find(({ suffix }) => suffix === '')?.entries;
  const texts = files.flatMap(({ entries }) => [...entries.values()]);
  const baseTexts = [...(base?.values() ?? [])];

  const signs = new Map<Sign, number>();
  for (const text of baseTexts.length > 0 ? baseTexts : texts) {
    const sign = signOf(text);
    if (sign) signs.set(sign, (signs.get(sign) ?? 0) + 1);
  }

  const repeating = files.filter(({ suffix, entries }) => suffix !== '' && base && repeats(entries, base));
  const english = files.find(({ suffix, entries }) => suffix === 'en' && entries.size > 0);
  const isOtherLanguage = english && !repeating.includes(english) && repeating.length === 1;
  return {
    family,
    signs,
    apostrophes: countApostrophes(texts),
    apostrophesOfBase: countApostrophes(baseTexts),
    baseLocale: isOtherLanguage ? tagOf(repeating[0]!.suffix) : undefined,
  };
}

function signOf(text: string): Sign | undefined {
  const sign = text.includes('{') ? SIGNS.find(([, pattern]) => pattern.test(text))?.[0] : undefined;
  return sign ?? (printfArgumentsOf(text) && 'foreign');
}

function countApostrophes(texts: readonly string[]): Apostrophes {
  const plain = texts.filter((text) => text.includes("'") && !text.includes('{'));
  return {
    single: plain.filter((text) => SINGLE.test(text)).length,
    doubled: plain.filter((text) => DOUBLED.test(text)).length,
  };
}

function repeats(entries: ReadonlyMap<string, string>, base: ReadonlyMap<string, string>): boolean {
  const same = [...base].filter(([key, value]) => entries.get(key) === value);
  return same.length > 0 && same.length >= base.size * MIN_REPEATED_SHARE;
}
