import { hashString } from '@x/base';
import { CollationKey } from '../collation-key.js';
import type { Order } from '../order.js';

/** A string's place in a `RuleBasedCollator`'s order, with the bytes that the JDK's key has. */
export class RuleBasedCollationKey extends CollationKey {
  readonly #weights: string;

  /** @internal */
  constructor(source: string, order: Order) {
    const weights = order.keyOf(source);
    super(source, order, weights);
    this.#weights = weights;
  }

  /** Compared byte by byte, as a database compares a binary column, they sort as the keys do. */
  toByteArray(): Uint8Array {
    const weights = this.#weights;
    const bytes = new DataView(new ArrayBuffer(weights.length * 2));
    for (let index = 0; index < weights.length; index++) bytes.setUint16(index * 2, weights.charCodeAt(index));
    return new Uint8Array(bytes.buffer);
  }

  hashCode(): number {
    return hashString(this.#weights);
  }
}
