import { checkInstance, checkInteger, checkString, hashString, outOfRange, wrongType } from '@x/base';
import { Complexity } from './complexity.js';
import { type Factor, identifierOf, invert, merge, parseIdentifier, sortedKey, unknownUnit } from './factors.js';
import { MeasurePrefix } from './prefixes.js';
import { parseMixed, sizesOf } from './sizes.js';
import { namedUnits } from './table.js';

export const CURRENCY_TYPE = 'currency';

const AND = '-and-';
const MAX_IDENTIFIER_LENGTH = 200;

const named = /* @__PURE__ */ new Map<string, MeasureUnit>();

/** A unit of CLDR, a product or quotient of such units, a mix such as feet and inches, or a currency. Immutable. */
export class MeasureUnit {
  static readonly Complexity: typeof Complexity = Complexity;
  static readonly MeasurePrefix: typeof MeasurePrefix = MeasurePrefix;

  readonly #identifier: string;
  readonly #type: string | null;
  /** In a mixed unit, one for each of its units. */
  readonly #factors: readonly Factor[];

  private constructor(identifier: string, type: string | null, factors: readonly Factor[]) {
    this.#identifier = identifier;
    this.#type = type;
    this.#factors = factors;
  }

  /**
   * By CLDR identifier: a named unit (`kilowatt-hour`), one built with prefixes, powers and `per`
   * (`kibibyte-per-second`), or a mixed one (`foot-and-inch`). A named unit has one instance.
   */
  static forIdentifier(identifier: string): MeasureUnit {
    checkString('identifier', identifier);
    if (identifier.length > MAX_IDENTIFIER_LENGTH) {
      throw unknownUnit(identifier, `at most ${MAX_IDENTIFIER_LENGTH} characters long`);
    }
    if (!identifier.includes(AND)) return named.get(identifier) ?? MeasureUnit.#of(parseIdentifier(identifier));
    const factors = parseMixed(identifier);
    return new MeasureUnit(factors.map((factor) => identifierOf([factor])).join(AND), null, factors);
  }

  /** `length`, `mass`, `duration`, … */
  static getAvailableTypes(): Set<string> {
    return new Set(namedUnits().values());
  }

  /** The named units of one type, or of all types. */
  static getAvailable(type?: string): Set<MeasureUnit> {
    if (type !== undefined) checkString('type', type);
    const found = [...namedUnits()].filter(([, its]) => type === undefined || its === type);
    return new Set(found.map(([identifier]) => MeasureUnit.forIdentifier(identifier)));
  }

  /** @internal */
  static ofCurrency(code: string): MeasureUnit {
    return new MeasureUnit(code, CURRENCY_TYPE, []);
  }

  static #of(factors: readonly Factor[]): MeasureUnit {
    const identifier = identifierOf(factors);
    const type = namedUnits().get(identifier);
    if (!type) return new MeasureUnit(identifier, null, factors);
    if (!named.has(identifier)) named.set(identifier, new MeasureUnit(identifier, type, parseIdentifier(identifier)));
    return named.get(identifier)!;
  }

  get [Symbol.toStringTag](): string {
    return 'MeasureUnit';
  }

  /** For a currency, its ISO 4217 code. */
  getIdentifier(): string {
    return this.#identifier;
  }

  /** `null` for a unit that has no name of its own. */
  getType(): string | null {
    return this.#type;
  }

  /** The identifier, or `null` for a unit that has no name of its own. */
  getSubtype(): string | null {
    return this.#type && this.#identifier;
  }

  /** A currency is `SINGLE`. */
  getComplexity(): Complexity {
    if (this.#factors.length < 2) return 'SINGLE';
    return this.#identifier.includes(AND) ? 'MIXED' : 'COMPOUND';
  }

  /** `meter` and `per-second` for `meter-per-second`; `foot` and `inch` for `foot-and-inch`. */
  splitToSingleUnits(): MeasureUnit[] {
    return this.#factors.length < 2 ? [this] : this.#factors.map((factor) => MeasureUnit.#of([factor]));
  }

  /** Of a single unit: `KILO` for `square-kilometer`. */
  getPrefix(): MeasurePrefix {
    return (this.#single().prefix.toUpperCase() || 'ONE') as MeasurePrefix;
  }

  /** This single unit with another prefix in place of its own. */
  withPrefix(prefix: MeasurePrefix): MeasureUnit {
    if (!MeasurePrefix.values().includes(prefix)) throw outOfRange('prefix', 'a MeasurePrefix', prefix);
    return MeasureUnit.#of([{ ...this.#single(), prefix: prefix === 'ONE' ? '' : prefix.toLowerCase() }]);
  }

  /** The power of a single unit: 2 for `square-meter`, -1 for `per-second`. */
  getDimensionality(): number {
    return this.#single().power;
  }

  /** This single unit with another power in place of its own. */
  withDimensionality(dimensionality: number): MeasureUnit {
    checkInteger('dimensionality', dimensionality);
    if (dimensionality === 0) throw outOfRange('dimensionality', 'other than 0', dimensionality, 'UNKNOWN_UNIT');
    return MeasureUnit.#of(merge([{ ...this.#single(), power: dimensionality }]));
  }

  /** `KILOWATT.product(HOUR)` is `KILOWATT_HOUR`. */
  product(other: MeasureUnit): MeasureUnit {
    checkUnit('other', other);
    return MeasureUnit.#of(merge([...this.factors(), ...other.factors()]));
  }

  /** `SECOND.reciprocal()` is `per-second`. */
  reciprocal(): MeasureUnit {
    return MeasureUnit.#of(invert(this.factors()));
  }

  /** @internal */
  factors(): readonly Factor[] {
    if (this.#type === CURRENCY_TYPE) throw outOfRange('unit', 'no currency here', this.#identifier, 'UNKNOWN_UNIT');
    if (this.getComplexity() === 'MIXED') throw unsupported(this, 'a single or compound unit');
    return this.#factors;
  }

  /** @internal How the units of a mixed unit compare. */
  sizes(): bigint[] {
    return sizesOf(this.#factors)!;
  }

  /** The order of a product's factors does not count, but that of a mixed unit's units does. */
  equals(other: unknown): boolean {
    return other instanceof MeasureUnit && other.#key() === this.#key();
  }

  hashCode(): number {
    return hashString(this.#key());
  }

  /** `length-meter`, as in ICU4J. */
  toString(): string {
    return this.#type ? `${this.#type}-${this.#identifier}` : this.#identifier;
  }

  #key(): string {
    return this.#type || this.getComplexity() === 'MIXED' ? this.#identifier : sortedKey(this.#factors);
  }

  #single(): Factor {
    if (this.getComplexity() !== 'SINGLE') throw unsupported(this, 'a single unit');
    return this.factors()[0]!;
  }
}

function unsupported(unit: MeasureUnit, expected: string): TypeError {
  return wrongType('The unit', `${expected} here`, unit.getIdentifier(), 'UNSUPPORTED_OPERATION');
}

export function checkUnit(name: string, unit: unknown): asserts unit is MeasureUnit {
  checkInstance(name, unit, MeasureUnit, 'a MeasureUnit');
}

/** `undefined` for an identifier that names no unit. */
export function findUnit(identifier: string): MeasureUnit | undefined {
  try {
    return MeasureUnit.forIdentifier(identifier);
  } catch (error) {
    if ((error as { code?: string }).code === 'UNKNOWN_UNIT') return undefined;
    throw error;
  }
}
