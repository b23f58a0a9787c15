import { readMain, type Texts } from './cldr.js';

export type CldrWidths = Readonly<Record<'abbreviated' | 'wide' | 'narrow', Texts>>;
export type CldrContexts = Readonly<Record<'format' | 'stand-alone', CldrWidths>>;

/** `_numbers` asks for other digits in one field: `y=jpanyear`. */
export type CldrPattern = string | { readonly _value: string; readonly _numbers: string };

export interface CldrCalendar {
  readonly months: CldrContexts;
  readonly days: CldrContexts;
  readonly quarters: CldrContexts;
  readonly dayPeriods: CldrContexts;
  readonly eras: Readonly<Record<'eraAbbr' | 'eraNames' | 'eraNarrow', Texts>>;
  readonly dateFormats: Readonly<Record<string, CldrPattern>>;
  readonly timeFormats: Readonly<Record<string, CldrPattern>>;
  readonly dateTimeFormats: { readonly availableFormats: Readonly<Record<string, CldrPattern>> };
  readonly 'dateTimeFormats-atTime': { readonly standard: Texts };
}

export function readCalendar(cldrPackage: string, locale: string, calendar: string): CldrCalendar {
  type File = { dates: { calendars: Record<string, CldrCalendar> } };
  return readMain<File>(cldrPackage, locale, `ca-${calendar}`).dates.calendars[calendar]!;
}

export function textOf(pattern: CldrPattern): string {
  return typeof pattern === 'string' ? pattern : pattern._value;
}
