import { rangeError } from '@x/base';
import type { LocaleData } from '@x/locale';
import { defineDomain } from '@x/locale/internal';
import type { Decomposition, Strength } from '../order.js';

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
