import type { Numeric } from '@x/number-format';
import type { ShownNumber } from '@x/number-format/internal';
import type { ArgumentName } from '../tree/model.js';
import type { ArgumentFormat } from './message-type.js';

/** Gives the plural category of some digits, or of a number as `#` shows it. */
export type PluralSelector = (number: Numeric | ShownNumber) => string;

/** Gives the format of a number or a date in a plain `{0}`, when the first one arrives, and that of `#`. */
export interface PlainFormats {
  readonly formatFor: (name: ArgumentName, kind: 'number' | 'date') => ArgumentFormat<unknown>;
}

/**
 * All that the engine knows of a locale. The functions and classes answer from their options, and a compiled catalog
 * from what was worked out at build time.
 */
export interface FormatSource extends PlainFormats {
  /** The format of `{name,type,style}`. */
  formatOf(name: ArgumentName, type: string, style: string): ArgumentFormat<unknown>;
  /** Only a message with a plural needs it. */
  pluralOf?(ordinal: boolean): PluralSelector;
}
