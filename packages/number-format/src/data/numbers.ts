/** What a number is written with. Each is the whole text, bidi marks included: the Hebrew `minus` is U+200E and `-`. */
export interface NumberSymbols {
  /** The ten digits from zero to nine, as one string. */
  readonly digits: string;
  readonly decimal: string;
  readonly group: string;
  readonly minus: string;
  readonly percent: string;
  readonly perMille: string;
  readonly exponent: string;
  readonly infinity: string;
  readonly nan: string;
  /** A JVM has no plus sign. The default is `+`. */
  readonly plus?: string;
  /** What stands for `;` in a localized pattern. Intl does not reveal it. The default is `;`. */
  readonly patternSeparator?: string;
  /** The separators in amounts of money, where they differ from `decimal` and `group`. */
  readonly currencyDecimal?: string;
  readonly currencyGroup?: string;
}

/**
 * The stock patterns, in DecimalFormat's syntax. Unlike in a user's pattern, every group size counts, so `#,##,##0`
 * gives `12,34,567`.
 */
export interface StockPatterns {
  readonly decimal: string;
  readonly percent: string;
  /** Its fraction digits give way to those of the currency. */
  readonly currency: string;
  /** For `getCurrencyInstance` with the keyword `-u-cf-account`. The default is `currency`. */
  readonly accounting?: string;
}

/** The data of a `numbers` record: all that plain numbers, percentages and amounts of money need. */
export interface NumbersData {
  /** Those of the locale's default numbering system. */
  readonly symbols: NumberSymbols;
  readonly patterns: StockPatterns;
  /** For the keyword `-u-nu-`, by system. A system that is not listed is ignored. */
  readonly numberingSystems?: Readonly<Record<string, NumberSymbols>>;
  /** 2 where the locale writes `1234` but `12 345`. Only ICU's skeletons and a `CurrencyAmount` heed it. The default is 1. */
  readonly minimumGroupingDigits?: number;
  /** By ISO 4217 code. A currency that is not listed shows its code. Without this field the host's Intl is asked. */
  readonly currencySymbols?: Readonly<Record<string, string>>;
  /** The source's own currency for a region, such as `{ HR: 'HRK' }`. It wins over the built-in table. */
  readonly regionCurrencies?: Readonly<Record<string, string>>;
  /** The source's own fraction digits by ISO 4217 code, which win over the built-in table. */
  readonly currencyDigits?: Readonly<Record<string, number>>;
}
