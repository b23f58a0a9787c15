import { readSupplement, type Texts } from '../../locale-data/src/cldr.js';
import { cldrLocales, parentLocales, ROOT } from '../../locale-data/src/locales.js';
import { group } from './group.js';
import { printModule } from './print.js';

type Table<Value = string> = Readonly<Record<string, Value>>;
type Aliases = Record<'languageAlias' | 'territoryAlias', Table<{ _reason: string; _replacement: string }>>;

function readAliases(): Aliases {
  return readSupplement<{ alias: Aliases }>('aliases', 'metadata').alias;
}

export function listCldrLocales(): string[] {
  return [...cldrLocales().keys()].filter((tag) => tag !== ROOT).sort();
}

/** `key item item,key item`, in lower case. */
function packGroups(pairs: Iterable<readonly [key: string, item: string]>): string {
  return [...group(pairs)].map(([key, items]) => [key, ...items].join(' ').toLowerCase()).join();
}

function parents(): string {
  const entries = Object.entries(parentLocales());
  return packGroups(entries.map(([child, parent]) => [parent, child]));
}

/** For the languages that CLDR writes in several scripts: the usual script, and that of regions with another. */
function scripts(): string {
  const likelySubtags = readSupplement<Texts>('likelySubtags');
  const tags = [...listCldrLocales(), ...Object.keys(parentLocales())];
  const languages = new Set(tags.flatMap((tag) => /^([a-z]+)-[A-Z][a-z]{3}/.exec(tag)?.[1] ?? []));
  const entries = Object.entries(likelySubtags).filter(([tag]) =>
    languages.has(/^([a-z]+)(-[A-Z]{2})?$/.exec(tag)?.[1] ?? ''),
  );
  return packGroups(entries.map(([tag, likely]) => [likely.split('-')[1]!, tag]));
}

function locales(): string {
  const likelySubtags = readSupplement<Texts>('likelySubtags');
  const pairs = listCldrLocales().flatMap((tag) => {
    const [, base, region = ''] = /^([a-z]+(?:-[A-Z][a-z]{3})?)(?:-([A-Z]{2}|\d{3}))?$/.exec(tag) ?? [];
    if (base === undefined) return [];
    const likely = likelySubtags[base] ?? likelySubtags[base.split('-')[0]!];
    return [[base, likely?.endsWith(`-${region}`) ? '' : region] as const];
  });
  return [...group(pairs)].map(([base, regions]) => base + regions.join('')).join(' ');
}

/** The inverse of `unpackCodes` in @x/locale. */
function packCodes(codes: Table): string {
  const entries = Object.entries(codes).sort(([a], [b]) => (a < b ? -1 : 1));
  const packEntry = ([short, long]: [string, string]): string => {
    const shared = [2, 1, 0].find((length) => long.startsWith(short.slice(0, length)));
    return short[1]!.toUpperCase() + long.slice(shared).toLowerCase();
  };
  return [...'abcdefghijklmnopqrstuvwxyz']
    .map((letter) =>
      entries
        .filter(([short]) => short[0]!.toLowerCase() === letter)
        .map(packEntry)
        .join(''),
    )
    .join(' ');
}

function languageCodes(): string {
  const aliases = Object.entries(readAliases().languageAlias);
  const overlong = aliases.filter(([, alias]) => alias._reason === 'overlong' && alias._replacement.length === 2);
  // ISO 639-1 codes, old and current, that CLDR merges with others and so gives no three-letter form of their own.
  const replaced = { ak: 'aka', bh: 'bih', in: 'ind', iw: 'heb', ji: 'yid', mo: 'mol', tl: 'tgl', tw: 'twi' };
  return packCodes({ ...Object.fromEntries(overlong.map(([long, alias]) => [alias._replacement, long])), ...replaced });
}

function countryCodes(): string {
  const { territoryAlias } = readAliases();
  // Numeric codes from 900 are for private use, and reserved codes have none.
  const assigned = Object.entries(
    readSupplement<Table<{ _alpha3?: string; _numeric?: string }>>('codeMappings'),
  ).filter(([code, { _numeric }]) => code.length === 2 && Number(_numeric) < 900 && !(code in territoryAlias));
  return packCodes(Object.fromEntries(assigned.map(([code, { _alpha3 }]) => [code, _alpha3!])));
}

const COMMENTS = {
  PARENTS: 'A parent locale, then those children that do not reach it by dropping a subtag.',
  SCRIPTS: 'A script, then the locales that imply it, among languages with several.',
  LOCALES: 'A language with any script, then its regions other than the likely one.',
  LANGUAGE_CODES: 'ISO 639 codes of two and three letters: see `unpackCodes`.',
  COUNTRY_CODES: 'ISO 3166 codes of two and three letters: see `unpackCodes`.',
};

export function computeTables(): Record<keyof typeof COMMENTS, string> {
  return {
    PARENTS: parents(),
    SCRIPTS: scripts(),
    LOCALES: locales(),
    LANGUAGE_CODES: languageCodes(),
    COUNTRY_CODES: countryCodes(),
  };
}

/** The text of packages/locale/src/generated/cldr.ts. */
export function printTables(): string {
  return printModule(computeTables(), COMMENTS);
}
