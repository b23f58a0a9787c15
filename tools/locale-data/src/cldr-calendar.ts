import type { DateNames } from '@x/date-format';
import { hasLocale, readMain, type Texts } from './cldr.js';
import { parentOf, ROOT } from './locales.js';
import { pick, unlessSame } from './objects.js';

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

/** From a package that may be of an older CLDR. A locale that it lacks takes its nearest parent's; `undefined` for the root's. */
export function readNearestCalendar(cldrPackage: string, locale: string, calendar: string): CldrCalendar | undefined {
  while (locale !== ROOT && !hasLocale(cldrPackage, locale)) locale = parentOf(locale);
  return locale === ROOT ? undefined : readCalendar(cldrPackage, locale, calendar);
}

/** CLDR called its root `root` up to release 39. */
export function readRootCalendar(cldrPackage: string, calendar: string): CldrCalendar {
  return readCalendar(cldrPackage, hasLocale(cldrPackage, ROOT) ? ROOT : 'root', calendar);
}

export function textOf(pattern: CldrPattern): string {
  return typeof pattern === 'string' ? pattern : pattern._value;
}

export function namesOf(
  { abbreviated, wide, narrow }: CldrWidths,
  keys: readonly string[] = Object.keys(wide),
): DateNames {
  const list = (names: Texts): string[] => keys.filter((key) => !key.includes('-alt-')).map((key) => names[key]!);
  return { short: list(abbreviated), long: list(wide), narrow: list(narrow) };
}

export function inBothContexts(contexts: CldrContexts): [inDate: DateNames, alone: DateNames | undefined] {
  const inDate = namesOf(contexts.format);
  return [inDate, unlessSame(namesOf(contexts['stand-alone']), inDate)];
}

export function skeletonsOf({ dateTimeFormats }: CldrCalendar): Texts {
  return pick(dateTimeFormats.availableFormats, /^([a-zA-Z]+)(?:-count-other)?$/, textOf);
}
