import { checkString, outOfRange, wrongType } from '@x/base';
import { resolveTag } from '@x/locale';
import { findSet, publicSets } from './rules/find-set.js';
import type { RuleBook, RuleSet } from './rules/model.js';

/**
 * ICU's table of names for rule sets. The first row lists the sets to offer, the default first. Each later row is a
 * locale, and then a name in that locale for each set.
 */
export type Localizations = readonly (readonly string[])[];

export interface SetNames {
  readonly offered: readonly string[];
  /** The default set, until a setter changes it. */
  readonly initialSet: RuleSet;
  /** By resolved tag, in the order of `offered`. */
  readonly displayNames: ReadonlyMap<string, readonly string[]>;
}

export function setNamesOf(book: RuleBook, localizations: Localizations | undefined): SetNames {
  if (!localizations) {
    return { offered: publicSets(book).map(({ name }) => name), initialSet: book.defaultSet, displayNames: new Map() };
  }
  const [offered, ...rows] = localizations.map(checkRow);
  if (!offered?.length) throw outOfRange('localizations', 'a table that begins with names of rule sets', localizations);
  const sets = offered.map((name) => findSet(book, 'localizations', name));
  const displayNames = new Map<string, readonly string[]>();
  for (const [locale, ...names] of rows) {
    if (locale === undefined || names.length !== offered.length) {
      throw outOfRange('localizations', `a table whose later rows are a locale and ${offered.length} names`, locale);
    }
    displayNames.set(resolveTag(locale), names);
  }
  return { offered, initialSet: sets[0]!, displayNames };
}

function checkRow(row: unknown): string[] {
  if (!Array.isArray(row)) throw wrongType('localizations', 'an array of arrays', row);
  return row.map((cell: unknown) => {
    checkString('localizations', cell);
    return cell;
  });
}

/** The names in the first of `tags` that has any, itself or through a parent. Failing that, the sets' own without `%`. */
export function displayNamesIn({ offered, displayNames }: SetNames, tags: readonly string[]): string[] {
  const lineage = tags.flatMap((tag) => tag.split('-').map((_, cut, all) => all.slice(0, all.length - cut).join('-')));
  const found = lineage.find((tag) => displayNames.has(tag));
  return found ? [...displayNames.get(found)!] : offered.map((name) => name.slice(1));
}
