import { checkType, checkValue } from '@x/base';
import type { Order } from './order.js';

/**
 * A string with the settings that its collator had when it made the key. Intl does not give out sort keys, so unlike
 * Java's it has no bytes, and sorting by keys saves only the decomposition.
 */
export class CollationKey {
  readonly #source: string;
  readonly #prepared: string;
  readonly #order: Order;

  /** @internal */
  constructor(source: string, order: Order) {
    this.#source = source;
    this.#prepared = order.prepare(source);
    this.#order = order;
  }

  /** Negative, zero or positive, as `Collator.compare` is. Both keys must come from equal collators. */
  compareTo(target: CollationKey): number {
    checkType(target instanceof CollationKey, 'target', 'a CollationKey', target);
    const isComparable = this.#order.id === target.#order.id;
    checkValue(isComparable, 'target', 'a key from an equal collator', target.#source, 'INCOMPARABLE_KEYS');
    return this.#order.compare(this.#prepared, target.#prepared);
  }

  getSourceString(): string {
    return this.#source;
  }

  /** Whether `other` is a key from an equal collator that sorts in the same place. */
  equals(other: unknown): boolean {
    return other instanceof CollationKey && this.#order.id === other.#order.id && this.compareTo(other) === 0;
  }
}
