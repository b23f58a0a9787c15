import { checkInstance, hashString, wrongType } from '@x/base';
import type { Numeric } from '@x/number-format';
import { DecimalDigits } from '@x/number-format/internal';
import type { MeasureUnit } from './unit/constants.js';
import { checkUnit } from './unit/unit.js';

/** An amount of a unit: `new Measure(21.5, MeasureUnit.CELSIUS)`. Immutable. */
export class Measure {
  readonly #number: Numeric;
  readonly #unit: MeasureUnit;
  /** The same for `1`, `1n` and `'1.0'`. */
  readonly #key: string;

  /** `number` may also be a bigint, a decimal string or a `Decimal`. */
  constructor(number: Numeric, unit: MeasureUnit) {
    const isNumeric = ['number', 'bigint', 'string'].includes(typeof number) || 'toExponential' in Object(number);
    if (!isNumeric) throw wrongType('number', 'a number, a bigint or a decimal', number);
    checkUnit('unit', unit);
    this.#number = number;
    this.#unit = unit;
    this.#key = keyOf(DecimalDigits.of(number));
  }

  get [Symbol.toStringTag](): string {
    return 'Measure';
  }

  getNumber(): Numeric {
    return this.#number;
  }

  getUnit(): MeasureUnit {
    return this.#unit;
  }

  /** Numbers compare by value, whatever their types. Units are not converted. */
  equals(other: unknown): boolean {
    return other instanceof Measure && other.#key === this.#key && other.#unit.equals(this.#unit);
  }

  hashCode(): number {
    return (Math.imul(31, hashString(this.#key)) + this.#unit.hashCode()) | 0;
  }

  /** `1.5 length-meter`, as in ICU4J. */
  toString(): string {
    return `${this.#number as number} ${this.#unit.toString()}`;
  }
}

function keyOf(exact: DecimalDigits | number): string {
  if (typeof exact === 'number') return `${exact}`;
  // Zero has one key, whatever its sign.
  return exact.digits && `${exact.negative ? '-' : ''}.${exact.digits}e${exact.point}`;
}

export function checkMeasure(name: string, measure: unknown): asserts measure is Measure {
  checkInstance(name, measure, Measure, 'a Measure');
}
