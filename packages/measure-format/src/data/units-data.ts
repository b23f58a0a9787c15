/** Patterns by plural category, in which `{0}` stands for the number. A category that is absent takes `other`. */
export interface PluralPatterns {
  readonly zero?: string;
  readonly one?: string;
  readonly two?: string;
  readonly few?: string;
  readonly many?: string;
  readonly other: string;
}

/** One unit in one width, in the nominative: `{ name: 'meters', one: '{0} meter', other: '{0} meters' }`. */
export interface UnitPatterns extends PluralPatterns {
  /** The display name. */
  readonly name?: string;
  /** An amount per this unit: `{0} per meter`. */
  readonly per?: string;
  /** A key of the width's `genders`. */
  readonly gender?: string;
}

export type Width = 'wide' | 'short' | 'narrow';

/** All units in one width, and the patterns that compose further ones. */
export interface WidthPatterns {
  /** By CLDR identifier, without the type: `meter`, `kilowatt-hour`. */
  readonly units: Readonly<Record<string, UnitPatterns>>;
  /** `{0} per {1}`, for a divisor that has no `per` of its own. */
  readonly per: string;
  /** `{0}-{1}` */
  readonly times?: string;
  /** Whether every factor of a product takes the plural, as in French, and not the last alone. */
  readonly isEachFactorPlural?: boolean;
  /** `square {0}` */
  readonly square?: PluralPatterns;
  /** `cubic {0}` */
  readonly cubic?: PluralPatterns;
  /** `square` and `cubic` for the units of a gender, where they differ from those above. */
  readonly genders?: Readonly<Record<string, Pick<WidthPatterns, 'square' | 'cubic'>>>;
  /** By CLDR's key: `10p3` is `kilo{0}`, `10p-3` is `milli{0}` and `1024p1` is `kibi{0}`. */
  readonly prefixes?: Readonly<Record<string, string>>;
}

/** The `data` of a record of the `units` domain. A unit that `wide` or `narrow` lacks is taken from `short`. */
export interface UnitsData {
  readonly wide: WidthPatterns;
  readonly short: WidthPatterns;
  readonly narrow: WidthPatterns;
  /** Clock-like durations: `h:mm`, `h:mm:ss` and `m:ss`. */
  readonly durations: { readonly hm: string; readonly hms: string; readonly ms: string };
}
