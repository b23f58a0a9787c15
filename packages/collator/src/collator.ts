import { checkedString, checkType, checkValue, hashString } from '@x/base';
import type { Locale, LocaleLike } from '@x/locale';
import { availableLocales, keywordOf, resolveGeneralTag } from '@x/locale/internal';
import { CollationKey } from './collation-key.js';
import { createOrder, type Decomposition, type Order, type Strength } from './order.js';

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

  readonly #tag: string;
  #strength: Strength;
  #decomposition: Decomposition;
  #order: Order;

  private constructor(tag: string, strength: Strength, decomposition: Decomposition) {
    this.#tag = tag;
    this.#strength = strength;
    this.#decomposition = decomposition;
    this.#order = createOrder(tag, strength, decomposition);
  }

  /**
   * A new collator, by default for `Locale.getDefault()`. It follows the keywords `co` (`es-u-co-trad`), `kn` (numbers
   * by value), `kf` (which case is first), `ks` (strength) and `kk` (decomposition).
   */
  static getInstance(locale?: LocaleLike): Collator {
    const tag = resolveGeneralTag(locale);
    const strength = STRENGTH_KEYWORDS.indexOf(keywordOf(tag, 'ks') ?? '');
    const decomposes = keywordOf(tag, 'kk') === 'true';
    return new Collator(tag, strength < 0 ? Collator.TERTIARY : (strength as Strength), decomposes ? 1 : 0);
  }

  /** The root and the locales that the host can collate. Any other has the root's order. */
  static getAvailableLocales(): Locale[] {
    return availableLocales().filter(
      (locale) => !locale.getLanguage() || Intl.Collator.supportedLocalesOf(locale.toIntlLocale()).length > 0,
    );
  }

  /** Negative if `source` comes first, zero if they are equal, else positive. It is bound: `names.sort(collator.compare)`. */
  readonly compare = (source: string, target: string): number => {
    const { prepare, compare } = this.#order;
    return compare(prepare(checkedString('source', source)), prepare(checkedString('target', target)));
  };

  /** Whether the two strings compare as equal. */
  equals(source: string, target: string): boolean;
  /** Whether `other` is a collator with the same order, strength and decomposition. */
  equals(other: unknown): boolean;
  equals(...given: unknown[]): boolean {
    const [first, second] = given;
    if (given.length > 1) return this.compare(first as string, second as string) === 0;
    return first instanceof Collator && this.#order.id === first.#order.id;
  }

  getCollationKey(source: string): CollationKey;
  /** As in Java, `null` gives `null`. */
  getCollationKey(source: string | null): CollationKey | null;
  getCollationKey(source: string | null): CollationKey | null {
    return source === null ? null : new CollationKey(checkedString('source', source), this.#order);
  }

  getStrength(): Strength {
    return this.#strength;
  }

  setStrength(strength: Strength): void {
    checkLevel('strength', strength, Collator.IDENTICAL);
    this.#strength = strength;
    this.#order = createOrder(this.#tag, strength, this.#decomposition);
  }

  getDecomposition(): Decomposition {
    return this.#decomposition;
  }

  setDecomposition(decomposition: Decomposition): void {
    checkLevel('decomposition', decomposition, Collator.FULL_DECOMPOSITION);
    this.#decomposition = decomposition;
    this.#order = createOrder(this.#tag, this.#strength, decomposition);
  }

  clone(): Collator {
    return new Collator(this.#tag, this.#strength, this.#decomposition);
  }

  hashCode(): number {
    return hashString(this.#order.id);
  }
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
