// What java/Snapshot.java prints: a header, then a report for each locale.
import type { DateNames, StockPatterns, WeekData, ZoneNames } from '@x/date-format';
import type { ListsData } from '@x/list-format';
import type { NumbersData, NumberSymbols } from '@x/number-format';

export interface Header {
  /** `OpenJDK 17.0.15` */
  readonly jdk: string;
  /** The property `java.locale.providers`, if it is set. */
  readonly providers?: string;
  readonly localeCount: number;
  /** If either has an item, no report follows. */
  readonly unknownLocales: readonly string[];
  readonly unknownZones: readonly string[];
}

/** With `--no-formats`, all that is reported of a locale. */
export interface CollationReport {
  readonly locale: string;
  /** If it was asked for, and the locale's collator is a RuleBasedCollator. */
  readonly collation?: { readonly rules: string; readonly strength: number; readonly decomposition: number };
}

export interface LocaleReport extends CollationReport {
  readonly numbers: NumbersReport;
  readonly currencies: Readonly<Record<string, readonly [symbol: string, name: string, fractionDigits: number]>>;
  /** From JDK 12. By power of ten, with no samples where numbers are written in full. The last serves all higher ones. */
  readonly compact?: Readonly<Record<'short' | 'long', readonly (readonly CompactSample[])[]>>;
  readonly dates: DatesReport;
  readonly zones: ZonesReport;
  /** From JDK 22. */
  readonly lists?: ListsData;
}

export interface NumbersReport {
  readonly symbols: NumberSymbols;
  readonly numberingSystems: Readonly<Record<string, NumberSymbols>>;
  readonly patterns: NumbersData['patterns'];
  readonly currency?: string;
}

export interface CompactSample {
  /** 2 for `2 million`. */
  readonly shown: number;
  readonly text: string;
  /** Given for the first sample of each form. */
  readonly negative?: string;
}

/** SimpleDateFormat's data. In every `patterns`, the date-time ones are written out in full. */
export interface DatesReport {
  readonly digits: string;
  readonly week: WeekData;
  readonly patternChars: string;
  readonly months: DateNames;
  readonly standaloneMonths: DateNames;
  readonly weekdays: DateNames;
  readonly amPm: readonly string[];
  readonly eras: readonly string[];
  /** These two are Calendar's, where it has them. */
  readonly narrowAmPm?: readonly string[];
  readonly longEras?: readonly string[];
  readonly patterns: StockPatterns;
  readonly buddhist: CalendarReport;
  readonly japanese: CalendarReport;
  readonly javaTime: JavaTimeReport;
}

export interface CalendarReport {
  readonly eras: DateNames;
  readonly patterns: StockPatterns;
  /** What `yyyy` writes in June 2019, the first year of a Japanese era. */
  readonly year2019: string;
}

type AllWidths = Required<DateNames>;

/** DateTimeFormatter's data. */
export interface JavaTimeReport {
  readonly months: AllWidths;
  readonly standaloneMonths: AllWidths;
  readonly weekdays: AllWidths;
  readonly standaloneWeekdays: AllWidths;
  readonly quarters: AllWidths;
  readonly standaloneQuarters: AllWidths;
  readonly eras: AllWidths;
  readonly amPm: readonly string[];
  /** From JDK 16. The names of half past each of the 24 hours, then of midnight and of noon. */
  readonly dayPeriods?: AllWidths;
  readonly patterns: StockPatterns;
  /** From JDK 19. */
  readonly skeletons?: Readonly<Record<string, string>>;
}

export interface ZonesReport {
  readonly groups: readonly { readonly ids: readonly string[]; readonly names: ZoneNames }[];
  /** The locale's word for GMT. */
  readonly gmt: string;
}
