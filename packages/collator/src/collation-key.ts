import { checkInstance, checkValue, refuseOtherCopy } from '@x/base';
import type { Order } from './order.js';

/**
 * A string with the settings that its collator had when it made the key. Intl does not give out sort keys, so only
 * those of a `RuleBasedCollator` have bytes. Sorting by any other saves only the decomposition.
 */
export class CollationKey {
  readonly #source: string;
  readonly #key: string;
  readonly #order: Order;

  /** @internal */
  constructor(source: string, order: Order, key: string = order.keyOf(source)) {
    this.#source = source;
    this.#key = key;
    this.#order = order;
  }

  get [Symbol.toStringTag](): string {
    return 'CollationKey';
  }

  /** Negative, zero or positive, as `Collator.compare` is. Both keys must come from equal collators. */
  compareTo(target: CollationKey): number {
    checkInstance('target', target, CollationKey, 'a CollationKey');
    const isComparable = this.#order.id === target.#order.id;
    checkValue(isComparable, 'target', 'a key from an equal collator', target.#source, 'INCOMPARABLE_KEYS');
    return this.#order.compareKeys(this.#key, target.#key);
  }

  getSourceString(): string {
    return this.#source;
  }

  /** Whether `other` is a key from an equal collator that sorts in the same place. */
  equals(other: unknown): boolean {
    refuseOtherCopy('other', other, CollationKey);
    return other instanceof CollationKey && this.#order.id === other.#order.id && this.compareTo(other) === 0;
  }
}
