import { formatFunction } from '@x/format/internal';
import type { NumberSpec } from '../bind.js';
import { bindCompactReader } from '../compact/read.js';
import { bindCompactWriter } from '../compact/write.js';
import { bindFastFormatter } from '../fast-formatter.js';
import type { NumberFormatter } from '../formatter.js';
import { bindReader } from '../read/read.js';
import { type Reader, type Reading, toDecimalString, toDouble } from '../read/reading.js';
import { DOUBLE_FRACTION_DIGITS, DOUBLE_INTEGER_DIGITS, type Settings } from './settings.js';

const engines = /* @__PURE__ */ new WeakMap<Settings, Engine>();

/** The formatters and the reader of one `Settings`, each bound when it is first needed. */
export class Engine {
  readonly #settings: Settings;
  #ofDoubles: NumberFormatter | undefined;
  #ofDecimals: NumberFormatter | undefined;
  #reader: Reader | undefined;

  private constructor(settings: Settings) {
    this.#settings = settings;
  }

  static of(settings: Settings): Engine {
    return engines.get(settings) ?? engines.set(settings, new Engine(settings)).get(settings)!;
  }

  formatterFor(value: unknown): NumberFormatter {
    return typeof value === 'number'
      ? (this.#ofDoubles ??= this.#bindFormatter(DOUBLE_INTEGER_DIGITS, DOUBLE_FRACTION_DIGITS))
      : (this.#ofDecimals ??= this.#bindFormatter(Infinity, Infinity));
  }

  get reader(): Reader {
    const settings = this.#settings;
    const spec = { layout: settings, symbols: settings.symbols };
    return (this.#reader ??= settings.compact
      ? bindCompactReader({ ...spec, ...settings.compact }, settings)
      : bindReader(spec, settings));
  }

  #bindFormatter(integerLimit: number, fractionLimit: number): NumberFormatter {
    const settings = this.#settings;
    const { symbols, compact } = settings;
    const spec: NumberSpec = {
      symbols,
      layout: {
        ...settings,
        groupingSize: settings.groupingUsed ? settings.groupingSize : 0,
        minimumIntegerDigits: Math.min(settings.minimumIntegerDigits, integerLimit),
        maximumIntegerDigits: Math.min(settings.maximumIntegerDigits, integerLimit),
        minimumFractionDigits: Math.min(settings.minimumFractionDigits, fractionLimit),
        maximumFractionDigits: Math.min(settings.maximumFractionDigits, fractionLimit),
      },
    };
    return compact ? formatFunction(bindCompactWriter({ ...spec, ...compact })) : bindFastFormatter(spec);
  }
}

/** What Java's `parse` gives, a `Long` or a `Double`, as the nearest double. */
export function toJavaNumber(reading: Reading, integerOnly: boolean): number {
  const { multiplier } = reading;
  const number = toDouble(reading);
  let value = number / multiplier;
  // A long that the multiplier divides is divided exactly. That shows only where a double cannot hold the long.
  if (multiplier && Math.abs(number) >= 2 ** 53 && Math.abs(number) <= 2 ** 63) {
    const long = /^-?\d+(?=(\.0*)?$)/.exec(toDecimalString(reading))?.[0];
    if (long && BigInt(long) % BigInt(multiplier) === 0n) value = Number(BigInt(long) / BigInt(multiplier));
  }
  // A long has no -0. Java makes one of every integer-only result that it divided.
  if (integerOnly && isFinite(number)) return (multiplier === 1 ? value : Math.trunc(value)) + 0;
  // Zero is a long, but a number that is too small for a double is not.
  return Object.is(number, 0) && !/[1-9]/.test(reading.digits) ? value + 0 : value;
}
