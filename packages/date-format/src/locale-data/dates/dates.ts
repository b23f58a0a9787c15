/** One of the four stock lengths of a date or a time. */
export type DateStyle = 'full' | 'long' | 'medium' | 'short';

/** The widths that every list of names has. */
export type TextWidth = 'short' | 'long';

/** Names by width. `short` is what CLDR calls abbreviated, and `long` what it calls wide. */
export interface DateNames {
  readonly short: readonly string[];
  readonly long: readonly string[];
  readonly narrow?: readonly string[];
}

/** The patterns of the stock styles. */
export interface StockPatterns {
  readonly date: Readonly<Record<DateStyle, string>>;
  readonly time: Readonly<Record<DateStyle, string>>;
  /**
   * By date style, then time style. `{1}` stands for the date's pattern and `{0}` for the time's, as in
   * `{1} 'at' {0}`. A pattern that is written out in full needs neither.
   */
  readonly dateTime: Readonly<Record<DateStyle, Readonly<Record<DateStyle, string>>>>;
}

/** What differs from one calendar to the next. */
export interface CalendarData {
  /**
   * By the value of `Calendar.ERA`. Gregorian: BC, AD. Buddhist: BC, BE. Japanese: AD (before Meiji), Meiji, Taisho,
   * Showa, Heisei, Reiwa.
   */
  readonly eras: DateNames;
  /** In SimpleDateFormat's letters, so with `a` for CLDR's `B`, `E` for `c` and `z` for `v`. */
  readonly patterns: StockPatterns;
  /** DateTimeFormatter's stock patterns, in its letters. Absent where they are the same as `patterns`. */
  readonly dateTimeFormatterPatterns?: StockPatterns;
  /** DateTimeFormatter's era names. Absent where they are the same as `eras`. */
  readonly dateTimeFormatterEras?: DateNames;
  /** What `yyyy` writes for the first year of a Japanese era, such as `元`. Absent where that is a number. */
  readonly firstYear?: string;
}

/** A calendar as CLDR has it, where {@link CalendarData} is as java.util has it. */
export interface CalendarSystemData {
  /**
   * In the order of time. The Buddhist, Persian and Umm al-Qura calendars have one. Minguo: before 1912, and from then on.
   * Japanese: AD (before Meiji), Meiji, Taisho, Showa, Heisei, Reiwa.
   */
  readonly eras: DateNames;
  /** Absent where they are the Gregorian ones. */
  readonly months?: DateNames;
  /** Absent where they are the same as `months`. */
  readonly standaloneMonths?: DateNames;
  /** In SimpleDateFormat's letters, and `GGGGG` for the narrow era. */
  readonly patterns: StockPatterns;
  /** CLDR's `availableFormats`. */
  readonly skeletons?: Readonly<Record<string, string>>;
}

/**
 * The `data` of a record in the `calendars` domain, by the value of the `ca` keyword: `buddhist`, `islamic-umalqura`,
 * `japanese`, `persian` and `roc`. A calendar that a record lacks comes from the host.
 */
export type CalendarsData = Readonly<Partial<Record<string, CalendarSystemData>>>;

/** A part of the day, for DateTimeFormatter's `B`. */
export interface DayPeriod {
  /** The minute of the day at which it starts. */
  readonly from: number;
  /** The minute before which it ends: less than `from` if it spans midnight, equal to it for noon and midnight. */
  readonly before: number;
  readonly short: string;
  readonly long: string;
  readonly narrow: string;
}

/** How a region numbers its weeks. */
export interface WeekData {
  /** From 1 for Sunday to 7 for Saturday, as in `Calendar`. */
  readonly firstDayOfWeek: number;
  /** From 1 to 7. */
  readonly minimalDaysInFirstWeek: number;
}

/**
 * The `data` of a record in the `dates` domain. What it has from {@link CalendarData} is the Gregorian calendar's,
 * even where the locale prefers another. Names and calendars that a record lacks come from the host.
 */
export interface DatesData extends CalendarData {
  /** The ten digits from zero to nine. */
  readonly digits: string;
  /** From January, in the form that they take inside a date. */
  readonly months: DateNames;
  /** Absent where they are the same as `months`. */
  readonly standaloneMonths?: DateNames;
  /** From Sunday, in the form that they take inside a date. */
  readonly weekdays: DateNames;
  /** Absent where they are the same as `weekdays`. */
  readonly standaloneWeekdays?: DateNames;
  /** Before and after noon. SimpleDateFormat writes `long`, and DateTimeFormatter `short`. */
  readonly amPm: DateNames;
  readonly quarters?: DateNames;
  /** Absent where they are the same as `quarters`. */
  readonly standaloneQuarters?: DateNames;
  /** In any order. Noon and midnight win over the periods that hold them; a time in no period is AM or PM. */
  readonly dayPeriods?: readonly DayPeriod[];
  readonly calendars?: { readonly buddhist?: CalendarData; readonly japanese?: CalendarData };
  /** The calendar that ICU messages use in the locale, where that is not the Gregorian one. */
  readonly preferredCalendar?: CalendarsData;
  /** By region, in capitals, with `ZZ` for a locale that has none. Other regions take the built-in CLDR table. */
  readonly weeks?: Readonly<Record<string, WeekData>>;
  /** The locale's own letters for `GyMdkHmsSEDFwWahKzZYuXL`, or for a start of them. Absent where they are the same. */
  readonly patternChars?: string;
  /** CLDR's `availableFormats`: Gregorian patterns in CLDR's letters by skeleton, as in `"yMMMd": "MMM d, y"`. */
  readonly skeletons?: Readonly<Record<string, string>>;
  /** The hour letter that a skeleton's `j` stands for: `h`, `H`, `K` or `k`. Absent: that of the short time. */
  readonly hourLetter?: string;
}
