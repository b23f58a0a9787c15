import { checkBoolean, checkInteger, cloneAs, hashString, refuseOtherCopy } from '@x/base';
import { Format } from '@x/format';
import { mapAffixes } from '../pattern/model.js';
import { printAffix } from '../pattern/print.js';
import { Engine } from './engine.js';
import { NumberFormatField } from './field.js';
import type { Settings } from './settings.js';

/** Java's defaults for a subclass of NumberFormat, which has no use for the other settings. */
const DEFAULT_ENGINE = /* @__PURE__ */ new Engine({
  minimumIntegerDigits: 1,
  maximumIntegerDigits: 40,
  minimumFractionDigits: 0,
  maximumFractionDigits: 3,
  groupingUsed: true,
  parseIntegerOnly: false,
} as Settings);

export function engineOf(format: NumberFormatBase): Engine {
  return NumberFormatBase.engineOf(format);
}

export function setEngine(format: NumberFormatBase, engine: Engine): void {
  NumberFormatBase.setEngine(format, engine);
}

export function settingsOf(format: NumberFormatBase): Settings {
  return engineOf(format).settings;
}

export function change(format: NumberFormatBase, changes: Partial<Settings>): void {
  setEngine(format, new Engine({ ...settingsOf(format), ...changes }));
}

/** A format of a class that starts with `engine`. Its public constructor, which would make another, is skipped. */
export function withEngine<Made extends NumberFormatBase>(made: new (...args: never[]) => Made, engine: Engine): Made {
  const format = Reflect.construct(NumberFormatBase, [], made) as Made;
  setEngine(format, engine);
  return format;
}

/** The state of a `NumberFormat`, with the accessors that every one has. */
export abstract class NumberFormatBase extends Format {
  static override readonly Field: typeof NumberFormatField = NumberFormatField;
  static readonly INTEGER_FIELD = 0;
  static readonly FRACTION_FIELD = 1;

  #engine = DEFAULT_ENGINE;

  /** @internal Static, like the next, so that no name of ours can clash with a member of a user's subclass. */
  static engineOf(format: NumberFormatBase): Engine {
    return format.#engine;
  }

  /** @internal */
  static setEngine(format: NumberFormatBase, engine: Engine): void {
    format.#engine = engine;
  }

  get [Symbol.toStringTag](): string {
    return 'NumberFormat';
  }

  getMinimumIntegerDigits(): number {
    return settingsOf(this).minimumIntegerDigits;
  }

  /** Like the other three limits, it takes a negative count as 0, and moves its opposite if they would cross. */
  setMinimumIntegerDigits(count: number): void {
    const minimumIntegerDigits = checkCount('minimumIntegerDigits', count);
    const maximumIntegerDigits = Math.max(minimumIntegerDigits, settingsOf(this).maximumIntegerDigits);
    change(this, { minimumIntegerDigits, maximumIntegerDigits });
  }

  getMaximumIntegerDigits(): number {
    return settingsOf(this).maximumIntegerDigits;
  }

  /** The high digits of a longer number are dropped: with 3, 12234.763 is `234.763`. */
  setMaximumIntegerDigits(count: number): void {
    const maximumIntegerDigits = checkCount('maximumIntegerDigits', count);
    const minimumIntegerDigits = Math.min(maximumIntegerDigits, settingsOf(this).minimumIntegerDigits);
    change(this, { minimumIntegerDigits, maximumIntegerDigits });
  }

  getMinimumFractionDigits(): number {
    return settingsOf(this).minimumFractionDigits;
  }

  setMinimumFractionDigits(count: number): void {
    const minimumFractionDigits = checkCount('minimumFractionDigits', count);
    const maximumFractionDigits = Math.max(minimumFractionDigits, settingsOf(this).maximumFractionDigits);
    change(this, { minimumFractionDigits, maximumFractionDigits });
  }

  getMaximumFractionDigits(): number {
    return settingsOf(this).maximumFractionDigits;
  }

  setMaximumFractionDigits(count: number): void {
    const maximumFractionDigits = checkCount('maximumFractionDigits', count);
    const minimumFractionDigits = Math.min(maximumFractionDigits, settingsOf(this).minimumFractionDigits);
    change(this, { minimumFractionDigits, maximumFractionDigits });
  }

  isGroupingUsed(): boolean {
    return settingsOf(this).groupingUsed;
  }

  /** For parsing too: without grouping, a separator ends the number. */
  setGroupingUsed(groupingUsed: boolean): void {
    checkBoolean('groupingUsed', groupingUsed);
    change(this, { groupingUsed });
  }

  isParseIntegerOnly(): boolean {
    return settingsOf(this).parseIntegerOnly;
  }

  setParseIntegerOnly(parseIntegerOnly: boolean): void {
    checkBoolean('parseIntegerOnly', parseIntegerOnly);
    change(this, { parseIntegerOnly });
  }

  override clone(): this {
    const copy = cloneAs(this, NumberFormatBase);
    copy.#engine = this.#engine;
    return copy;
  }

  /** Whether `other` is of the same class and has the same settings. */
  override equals(other: unknown): boolean {
    refuseOtherCopy('other', other, NumberFormatBase);
    if (!(other instanceof NumberFormatBase) || other.constructor !== this.constructor) return false;
    return other.#engine === this.#engine || identity(settingsOf(other)) === identity(settingsOf(this));
  }

  override hashCode(): number {
    return hashString(identity(settingsOf(this)));
  }
}

/** Java takes a negative count as 0. */
function checkCount(name: string, count: number): number {
  checkInteger(name, count);
  return Math.max(0, count);
}

/** The settings as text, with what can be spelled in several ways spelled in one. */
function identity(settings: Settings): string {
  return JSON.stringify({
    ...settings,
    affixes: settings.affixes && mapAffixes(settings.affixes, (affix) => printAffix(affix)),
    outerGroupingSize: settings.outerGroupingSize || settings.groupingSize,
  });
}
