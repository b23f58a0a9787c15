import { rangeError } from '@x/base';
import { defineDomain, type LocaleData } from '@x/locale';
import type { Decomposition, Strength } from '../order.js';
import { CollationTable } from './table.js';

/** The data of a `collation` record: what a JVM's `Collator.getInstance` has for a locale. */
export interface CollationData {
  /** The result of `getRules()`. */
  readonly rules: string;
  /** The default is `TERTIARY`. */
  readonly strength?: Strength;
  /** The default is `NO_DECOMPOSITION`. */
  readonly decomposition?: Decomposition;
}

/** Intl does not reveal its rules, so the host has no such data. */
const readCollation = /* @__PURE__ */ defineDomain<CollationData | undefined>('collation', () => undefined);

/** `tag` is a resolved tag. */
export function collationOf(tag: string, data: LocaleData | undefined): CollationData {
  const record = readCollation(tag, data);
  if (record) return record;
  const command = `x-text snapshot --locales ${tag} --only collation --out FILE`;
  throw rangeError(
    `There are no collation rules for the locale ${tag}. Run "${command}", and register the records of that file`,
    'RULES_NOT_LOADED',
  );
}

/** Chinese rules are slow to read, and ported code asks for a collator at each sort. */
const TABLES_KEPT = 8;
const tables = /* @__PURE__ */ new Map<string, CollationTable>();

export function tableOf(rules: string): CollationTable {
  const table = tables.get(rules) ?? new CollationTable(rules);
  // A Map keeps its keys in the order of entry, so the first is the one that was used longest ago.
  tables.delete(rules);
  tables.set(rules, table);
  if (tables.size > TABLES_KEPT) tables.delete(tables.keys().next().value!);
  return table;
}
