import { printfArgumentsOf } from '../check/printf.js';
import { tagOf } from '../find/chain.js';
import type { Family } from '../find/families.js';
import { peekEntries } from '../find/peek.js';
import { quote } from '../report/wording.js';

/** A way of writing that points to one syntax, or the example of a placeholder. */
export type Sign =
  'java' | 'icu' | 'bean-validation' | 'printf' | '${name}' | '{name}' | '{{name}}' | '{{0}}' | '%{name}' | '%0';

export interface Sighting {
  readonly count: number;
  /** The first such message, in quotes. */
  readonly example: string;
}

/** Of the messages without placeholders, how many write `l'objet` and how many `l''objet`. */
export interface Apostrophes {
  single: number;
  doubled: number;
}

/** What a bundle's texts say of how it is used. */
export interface Evidence {
  readonly family: Family;
  /** How many messages show each sign: those of the base file, or without one those of all. */
  readonly signs: ReadonlyMap<Sign, Sighting>;
  /** In all files. */
  readonly apostrophes: Apostrophes;
  /** Where all keys name fields: a base message whose apostrophe would hide its placeholder from MessageFormat. */
  readonly nlsMessage: string | undefined;
  /** Whether a key names a plural form, as `files[one]` does. */
  readonly hasGwtForms: boolean;
  /** Whether the English file words most of the base file's texts otherwise. */
  readonly isBaseForeign: boolean;
  /** If so, the tag of the one translation that repeats the base file, or else of the one that is empty. */
  readonly baseLocale: string | undefined;
}

/** The first that fits counts. */
const SIGNS: readonly (readonly [Sign, RegExp])[] = [
  ['icu', /\{\s*\w+\s*,\s*(plural|select|selectordinal)\s*,|\{\s*[a-z]\w*\s*,\s*(number|date|time)\b|,\s*::\w/i],
  ['{{0}}', /\{\{\d+\}\}/],
  ['java', /(?<!\$)\{\d+[,}]/],
  [
    'bean-validation',
    /\$\{(validatedValue|formatter\.|\w+ *[=<>?])|(?<!\$)\{(min|max|value|regexp|integer|fraction)\}/,
  ],
  // Neither $'{'HOME} nor ${HOME}, which is the name of a variable in a help text, nor what Maven fills in.
  ['${name}', /\$\{(?!(project|pom|maven|git)\.)[a-z][\w.]*\}/],
  // Mustache and i18next
  ['{{name}}', /\{\{\s*[a-z][\w.]*\s*\}\}/i],
  ['%{name}', /%\{[a-z][\w.]*\}/i],
  ['{name}', /(?<![$'])\{[a-z]\w*\}/i],
  // Not printf's %1$s, %05d or %1.2f, nor the %20 of a URL or the 5%5 of a sum.
  ['%0', /(?<!\d)%\d(?![\d$a-zA-Z]|\.\d)/],
];
const SINGLE = /\p{L}'\p{L}/u;
const DOUBLED = /\p{L}''\p{L}/u;
const MIN_REPEATED_SHARE = 0.9;
/** As Eclipse writes them: `Dialog_title`. */
const FIELD_NAME = /^[a-z][a-z\d]*(_+[a-z\d]+)+_*$/i;
const MIN_FIELDS = 10;
const HIDDEN_PLACEHOLDER = /^[^']*\p{L}'\p{L}[^']*\{\d+\}[^']*$/u;
const GWT_FORM = /\[(none|zero|one|two|few|many|=\d+)[|\]]/;

export function gatherEvidence(family: Family): Evidence {
  const files = family.members.map(({ path, suffix }) => ({ suffix, entries: peekEntries(path) }));
  const base = files.find(({ suffix }) => suffix === '')?.entries;
  const texts = files.flatMap(({ entries }) => [...entries.values()]);
  const baseTexts = [...(base?.values() ?? [])];

  const signs = new Map<Sign, Sighting>();
  for (const text of baseTexts.length > 0 ? baseTexts : texts) {
    const sign = signOf(text);
    if (!sign) continue;
    const { count = 0, example = quote(text) } = signs.get(sign) ?? {};
    signs.set(sign, { count: count + 1, example });
  }

  const english = files.find(({ suffix }) => suffix === 'en')?.entries;
  const isBaseForeign = base !== undefined && english !== undefined && translates(english, base);
  const translations = isBaseForeign ? files.filter(({ suffix }) => suffix !== '') : [];
  const repeating = translations.filter(({ entries }) => repeats(entries, base!));
  const alike = repeating.length > 0 ? repeating : translations.filter(({ entries }) => entries.size === 0);
  return {
    family,
    signs,
    apostrophes: countApostrophes(texts),
    nlsMessage: base && findNlsMessage(base),
    hasGwtForms: files.some(({ entries }) => [...entries.keys()].some((key) => GWT_FORM.test(key))),
    isBaseForeign,
    baseLocale: alike.length === 1 ? tagOf(alike[0]!.suffix) : undefined,
  };
}

function signOf(text: string): Sign | undefined {
  const sign = /[{%]/.test(text) ? SIGNS.find(([, pattern]) => pattern.test(text))?.[0] : undefined;
  return sign ?? (printfArgumentsOf(text) && 'printf');
}

function findNlsMessage(base: ReadonlyMap<string, string>): string | undefined {
  const texts = [...base.values()];
  const hasFields = base.size >= MIN_FIELDS && [...base.keys()].every((key) => FIELD_NAME.test(key));
  if (!hasFields || texts.some((text) => /\{\d+,/.test(text))) return undefined;
  const found = texts.find((text) => text.length < 1_000 && HIDDEN_PLACEHOLDER.test(text));
  return found && quote(found);
}

function countApostrophes(texts: readonly string[]): Apostrophes {
  const plain = texts.filter((text) => text.includes("'") && !text.includes('{'));
  return {
    single: plain.filter((text) => SINGLE.test(text)).length,
    doubled: plain.filter((text) => DOUBLED.test(text)).length,
  };
}

function translates(entries: ReadonlyMap<string, string>, base: ReadonlyMap<string, string>): boolean {
  return [...base].filter(([key, value]) => (entries.get(key) ?? value) !== value).length > base.size / 2;
}

function repeats(entries: ReadonlyMap<string, string>, base: ReadonlyMap<string, string>): boolean {
  const same = [...base].filter(([key, value]) => entries.get(key) === value);
  return same.length > 0 && same.length >= base.size * MIN_REPEATED_SHARE;
}
