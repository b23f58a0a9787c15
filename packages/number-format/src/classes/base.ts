import { checkBoolean, checkInteger, cloneAs, hashString } from '@x/base';
import { Format } from '@x/format';
import { printAffix } from '../pattern/print.js';
import { Engine } from './engine.js';
import { NumberFormatField } from './field.js';
import type { Settings } from './settings.js';

/** Java's defaults for a subclass of NumberFormat, which has no use for the other settings. */
const DEFAULTS = {
  minimumIntegerDigits: 1,
  maximumIntegerDigits: 40,
  minimumFractionDigits: 0,
  maximumFractionDigits: 3,
  groupingUsed: true,
  parseIntegerOnly: false,
} as Settings;

// The subclasses reach the state through these, so that no name of ours can clash with a field of a user's subclass.
export let settingsOf: (format: NumberFormatBase) => Settings;
export let setSettings: (format: NumberFormatBase, settings: Settings) => void;
export let engineOf: (format: NumberFormatBase) => Engine;

export function change(format: NumberFormatBase, changes: Partial<Settings>): void {
  setSettings(format, { ...settingsOf(format), ...changes });
}

/** The state of a `NumberFormat`, with the accessors that every one has. */
export abstract class NumberFormatBase extends Format {
  static override readonly Field: typeof NumberFormatField = NumberFormatField;
  static readonly INTEGER_FIELD = 0;
  static readonly FRACTION_FIELD = 1;

  #settings = DEFAULTS;
  #engine: Engine | undefined;

  static {
    settingsOf = (format) => format.#settings;
    setSettings = (format, settings) => {
      format.#settings = settings;
      format.#engine = undefined;
    };
    engineOf = (format) => (format.#engine ??= Engine.of(format.#settings));
  }

  getMinimumIntegerDigits(): number {
    return this.#settings.minimumIntegerDigits;
  }

  /** Like the other three limits, it takes a negative count as 0, and moves its opposite if they would cross. */
  setMinimumIntegerDigits(count: number): void {
    this.#limit('Integer', 'minimum', count);
  }

  getMaximumIntegerDigits(): number {
    return this.#settings.maximumIntegerDigits;
  }

  /** The high digits of a longer number are dropped: with 3, 12234.763 is `234.763`. */
  setMaximumIntegerDigits(count: number): void {
    this.#limit('Integer', 'maximum', count);
  }

  getMinimumFractionDigits(): number {
    return this.#settings.minimumFractionDigits;
  }

  setMinimumFractionDigits(count: number): void {
    this.#limit('Fraction', 'minimum', count);
  }

  getMaximumFractionDigits(): number {
    return this.#settings.maximumFractionDigits;
  }

  setMaximumFractionDigits(count: number): void {
    this.#limit('Fraction', 'maximum', count);
  }

  isGroupingUsed(): boolean {
    return this.#settings.groupingUsed;
  }

  /** For parsing too: without grouping, a separator ends the number. */
  setGroupingUsed(groupingUsed: boolean): void {
    checkBoolean('groupingUsed', groupingUsed);
    change(this, { groupingUsed });
  }

  isParseIntegerOnly(): boolean {
    return this.#settings.parseIntegerOnly;
  }

  setParseIntegerOnly(parseIntegerOnly: boolean): void {
    checkBoolean('parseIntegerOnly', parseIntegerOnly);
    change(this, { parseIntegerOnly });
  }

  override clone(): this {
    const copy = cloneAs(this, NumberFormatBase);
    copy.#settings = this.#settings;
    return copy;
  }

  /** Whether `other` is of the same class and has the same settings. */
  override equals(other: unknown): boolean {
    if (!(other instanceof NumberFormatBase) || other.constructor !== this.constructor) return false;
    return other.#settings === this.#settings || identity(other.#settings) === identity(this.#settings);
  }

  override hashCode(): number {
    return hashString(identity(this.#settings));
  }

  #limit(side: 'Integer' | 'Fraction', limit: 'minimum' | 'maximum', count: number): void {
    checkInteger(`${limit}${side}Digits`, count);
    const value = Math.max(0, count);
    const [minimum, maximum] = [`minimum${side}Digits`, `maximum${side}Digits`] as const;
    change(this, {
      [minimum]: Math.min(this.#settings[minimum], value),
      [maximum]: Math.max(this.#settings[maximum], value),
      [`${limit}${side}Digits`]: value,
    });
  }
}

/** The settings as text, with what can be spelled in several ways spelled in one. */
function identity(settings: Settings): string {
  return JSON.stringify({
    ...settings,
    affixes: (settings as Partial<Settings>).affixes?.map((affix) => printAffix(affix)),
    outerGroupingSize: settings.outerGroupingSize || settings.groupingSize,
  });
}
