import { checkedString, checkType, checkValue, type CodedError, hashString, refuseOtherCopy, typeError } from '@x/base';
import { availableLocales, keywordOf, type Locale, type LocaleLike } from '@x/locale';
import { resolveTagFor } from '@x/locale/internal';
import { CollationKey } from './collation-key.js';
import { hostOrders } from './host-order.js';
import type { Decomposition, Order, OrderFamily, Strength } from './order.js';

const STRENGTH_KEYWORDS = ['level1', 'level2', 'level3', 'identic'];

/** Compares strings as the readers of a language expect, with Java's API and the order of CLDR, from `Intl.Collator`. */
export class Collator {
  /** Only base letters count: a = á = A. */
  static readonly PRIMARY = 0;
  /** Accents count too: a = A, a ≠ á. */
  static readonly SECONDARY = 1;
  /** Case and letter forms count too. The default. */
  static readonly TERTIARY = 2;
  /** Every difference that is left after decomposition counts. */
  static readonly IDENTICAL = 3;

  /** The default. `À` and `A` with a combining grave differ at `IDENTICAL` strength, and at no other. */
  static readonly NO_DECOMPOSITION = 0;
  /** Canonical equivalents are equal at every strength. */
  static readonly CANONICAL_DECOMPOSITION = 1;
  /** So are compatibility forms, such as `ﬁ` and `fi`. */
  static readonly FULL_DECOMPOSITION = 2;

  readonly #orders: OrderFamily;
  #strength: Strength;
  #decomposition: Decomposition;
  #order: Order;

  protected constructor(orders: OrderFamily, strength: Strength, decomposition: Decomposition) {
    this.#orders = orders;
    this.#strength = strength;
    this.#decomposition = decomposition;
    this.#order = orders(strength, decomposition);
  }

  /**
   * A new collator, by default for `Locale.getDefault()`. It follows the keywords `co` (`es-u-co-trad`), `kn` (numbers
   * by value), `kf` (which case is first), `ks` (strength) and `kk` (decomposition).
   */
  static getInstance(locale?: LocaleLike): Collator {
    const tag = resolveTagFor('GENERAL', locale);
    const strength = STRENGTH_KEYWORDS.indexOf(keywordOf(tag, 'ks') ?? '');
    const decomposes = keywordOf(tag, 'kk') === 'true';
    return new Collator(
      hostOrders(tag),
      strength < 0 ? Collator.TERTIARY : (strength as Strength),
      decomposes ? Collator.CANONICAL_DECOMPOSITION : Collator.NO_DECOMPOSITION,
    );
  }

  /** The root and the locales that the host can collate. Any other has the root's order. */
  static getAvailableLocales(): Locale[] {
    return availableLocales().filter(
      (locale) => !locale.getLanguage() || Intl.Collator.supportedLocalesOf(locale.toIntlLocale()).length > 0,
    );
  }

  /** Negative if `source` comes first, zero if they are equal, else positive. It is bound: `names.sort(collator.compare)`. */
  readonly compare = (source: string, target: string): number =>
    this.#order.compare(checkedString('source', source), checkedString('target', target));

  /** @internal Static, so that the name cannot clash with a member of a user's subclass. */
  static orderOf(collator: Collator): Order {
    return collator.#order;
  }

  get [Symbol.toStringTag](): string {
    return 'Collator';
  }

  /** Whether the two strings compare as equal. */
  equals(source: string, target: string): boolean;
  /** Whether `other` is a collator with the same order, strength and decomposition. */
  equals(other: unknown): boolean;
  equals(...given: unknown[]): boolean {
    const [first, second] = given;
    if (given.length > 1) return this.compare(first as string, second as string) === 0;
    refuseOtherCopy('other', first, Collator);
    return first instanceof Collator && this.#order.id === first.#order.id;
  }

  getCollationKey(source: string): CollationKey;
  /** As in Java, `null` gives `null`. */
  getCollationKey(source: string | null): CollationKey | null;
  getCollationKey(source: string | null): CollationKey | null {
    return source === null ? null : new CollationKey(checkedString('source', source), this.#order);
  }

  /** @internal Java code casts to `RuleBasedCollator` to call this. */
  getRules(): string {
    throw lacksRules('getRules');
  }

  /** @internal As `getRules`. */
  getCollationElementIterator(_source: unknown): unknown {
    throw lacksRules('getCollationElementIterator');
  }

  getStrength(): Strength {
    return this.#strength;
  }

  setStrength(strength: Strength): void {
    checkLevel('strength', strength, Collator.IDENTICAL);
    this.#strength = strength;
    this.#order = this.#orders(strength, this.#decomposition);
  }

  getDecomposition(): Decomposition {
    return this.#decomposition;
  }

  setDecomposition(decomposition: Decomposition): void {
    checkLevel('decomposition', decomposition, Collator.FULL_DECOMPOSITION);
    this.#decomposition = decomposition;
    this.#order = this.#orders(this.#strength, decomposition);
  }

  clone(): Collator {
    return new Collator(this.#orders, this.#strength, this.#decomposition);
  }

  hashCode(): number {
    return hashString(this.#order.id);
  }
}

function lacksRules(method: string): CodedError<TypeError> {
  return typeError(
    `Collator.getInstance sorts by Intl, which has no rules. For ${method}, call RuleBasedCollator.getInstance of ` +
      '@x/collator/rules, with the rules that x-text snapshot --only collation saves',
    'UNSUPPORTED_OPERATION',
  );
}

function checkLevel(name: string, level: number, max: number): void {
  checkType(typeof level === 'number', name, 'a number', level);
  checkValue(
    Number.isInteger(level) && level >= 0 && level <= max,
    name,
    `a Collator constant from 0 to ${max}`,
    level,
  );
}
