import { checkString, hashString, outOfRange, wrongType } from '@x/format/internal';
import { type Factor, identifierOf, invert, merge, parseIdentifier, sortedKey } from './factors.js';
import { namedUnits } from './table.js';

export const CURRENCY_TYPE = 'currency';

const named = /* @__PURE__ */ new Map<string, MeasureUnit>();

/** A unit of CLDR, a product or quotient of such units, or a currency. Immutable. */
export class MeasureUnit {
  readonly #identifier: string;
  readonly #type: string | null;
  readonly #factors: readonly Factor[];

  private constructor(identifier: string, type: string | null, factors: readonly Factor[]) {
    this.#identifier = identifier;
    this.#type = type;
    this.#factors = factors;
  }

  /**
   * By CLDR identifier: a named unit (`kilowatt-hour`), or one built with prefixes, `square`, `cubic` and `per`
   * (`kibibyte-per-second`). A named unit has one instance.
   */
  static forIdentifier(identifier: string): MeasureUnit {
    checkString('identifier', identifier);
    return named.get(identifier) ?? MeasureUnit.#of(parseIdentifier(identifier));
  }

  /** `length`, `mass`, `duration`, … */
  static getAvailableTypes(): Set<string> {
    return new Set(namedUnits().values());
  }

  /** The named units of one type, or of all types. */
  static getAvailable(type?: string): Set<MeasureUnit> {
    if (type !== undefined) checkString('type', type);
    const found = [...namedUnits()].filter(([, its]) => its === (type ?? its));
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
    return this.#factors;
  }

  /** The order of a product's factors does not count. */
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
    return this.#type ? this.#identifier : sortedKey(this.#factors);
  }
}

export function checkUnit(name: string, unit: unknown): asserts unit is MeasureUnit {
  if (!(unit instanceof MeasureUnit)) throw wrongType(name, 'a MeasureUnit', unit);
}
