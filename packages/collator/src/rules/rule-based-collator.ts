import { checkString, hashString } from '@x/base';
import type { CharacterIterator } from '@x/char-iterator';
import type { LocaleData, LocaleLike } from '@x/locale';
import { resolveTagFor } from '@x/locale/internal';
import { Collator } from '../collator.js';
import { compareUnits, type OrderFamily } from '../order.js';
import { CollationElementIterator } from './collation-element-iterator.js';
import { RuleBasedCollationKey } from './collation-key.js';
import { bindCompare } from './compare.js';
import { collationOf, tableOf } from './data.js';
import { bindSortKey } from './sort-key.js';
import type { CollationTable } from './table.js';

/**
 * Java's `RuleBasedCollator`: given a JVM's rules, it sorts exactly as that JVM does, on every engine.
 *
 * ```ts
 * ['ch', 'cz', 'd'].sort(new RuleBasedCollator('< c < ch < d < h < z').compare); // ['cz', 'ch', 'd']
 * ```
 */
export class RuleBasedCollator extends Collator {
  readonly #table: CollationTable;

  /** As in Java, it starts with `CANONICAL_DECOMPOSITION`, and bad rules throw a `ParseError`. */
  constructor(rules: string) {
    checkString('rules', rules);
    const table = tableOf(rules);
    super(ordersOf(table), Collator.TERTIARY, Collator.CANONICAL_DECOMPOSITION);
    this.#table = table;
  }

  /**
   * What `Collator.getInstance` gives on the JVM that `x-text snapshot --collation` was run on. The locale's record
   * comes from `data`, or else from those that are registered.
   */
  static override getInstance(locale?: LocaleLike, data?: LocaleData): RuleBasedCollator {
    const { rules, strength, decomposition } = collationOf(resolveTagFor('GENERAL', locale), data);
    const collator = new RuleBasedCollator(rules);
    collator.setStrength(strength ?? Collator.TERTIARY);
    collator.setDecomposition(decomposition ?? Collator.NO_DECOMPOSITION);
    return collator;
  }

  /** The text that it was made from. Add to it for a variant: `new RuleBasedCollator(rules + '& z < å')`. */
  override getRules(): string {
    return this.#table.rules;
  }

  override getCollationElementIterator(source: string | CharacterIterator): CollationElementIterator {
    return new CollationElementIterator(this.#table, this, source);
  }

  override getCollationKey(source: string): RuleBasedCollationKey;
  /** As in Java, `null` gives `null`. */
  override getCollationKey(source: string | null): RuleBasedCollationKey | null;
  override getCollationKey(source: string | null): RuleBasedCollationKey | null {
    if (source === null) return null;
    checkString('source', source);
    return new RuleBasedCollationKey(source, Collator.orderOf(this));
  }

  override clone(): RuleBasedCollator {
    const copy = new RuleBasedCollator(this.getRules());
    copy.setStrength(this.getStrength());
    copy.setDecomposition(this.getDecomposition());
    return copy;
  }

  override hashCode(): number {
    return hashString(this.getRules());
  }
}

function ordersOf(table: CollationTable): OrderFamily {
  return (strength, decomposition) => ({
    id: `${strength} ${decomposition} ${table.rules}`,
    compare: bindCompare(table, strength, decomposition),
    keyOf: bindSortKey(table, strength, decomposition),
    compareKeys: compareUnits,
  });
}
