import { cldrRelease, readSupplement, type Texts } from '../../locale-data/src/cldr.js';
import { cldrLocales, ROOT } from '../../locale-data/src/locales.js';
import { printLikelyRegions, printUmmAlQura } from './calendar-tables.js';
import { printModule } from './print.js';
import { cluesOf, readRowNames, shortRowsOf } from './zone-clues.js';
import { computeZoneRows, type ZoneRow } from './zone-rows.js';

/** The text of each generated file, by its path in packages/date-format/src. */
export function printDateTables(): Record<string, string> {
  return {
    'locale-data/dates/week.generated.ts': printWeeks(),
    'locale-data/dates/languages.generated.ts': printLanguages(),
    'locale-data/calendars/likely-regions.generated.ts': printLikelyRegions(),
    'arithmetic/calendars/umm-al-qura.generated.ts': printUmmAlQura(),
    'locale-data/zones/rows.generated.ts': printZoneRows(),
  };
}

function printWeeks(): string {
  const { firstDay, minDays } = readSupplement<Record<'firstDay' | 'minDays', Texts>>('weekData');
  const regions = (table: Texts, value: string): string =>
    Object.keys(table)
      .filter((region) => table[region] === value && /^[A-Z]{2}$/.test(region))
      .join(' ');
  return printModule(
    {
      FRIDAY_FIRST: regions(firstDay, 'fri'),
      SATURDAY_FIRST: regions(firstDay, 'sat'),
      SUNDAY_FIRST: regions(firstDay, 'sun'),
      FOUR_DAYS_IN_FIRST_WEEK: regions(minDays, '4'),
    },
    {
      FRIDAY_FIRST: 'The regions whose week starts on Friday. Where no list has a region, it starts on Monday.',
      SATURDAY_FIRST: 'The regions whose week starts on Saturday.',
      SUNDAY_FIRST: 'The regions whose week starts on Sunday.',
      FOUR_DAYS_IN_FIRST_WEEK: 'The regions where week 1 has at least four days of the year. Elsewhere one will do.',
    },
  );
}

function printLanguages(): string {
  const languages = [...cldrLocales().keys()].filter((tag) => tag !== ROOT && !tag.includes('-'));
  return printModule(
    { PACKED_LANGUAGES: languages.sort().join(' ') },
    { PACKED_LANGUAGES: 'The languages that @x/locale-data has a pack of dates for.' },
  );
}

function printZoneRows(): string {
  const rows = computeZoneRows();
  const names = readRowNames(rows);
  const cityOf = (id: string): string => id.split('/').at(-1)!;
  const printRow = (row: ZoneRow, index: number): string => {
    const english = [...names.get('en')![index]!.long, row.englishName.toLowerCase()];
    const initials = [...new Set(english.flatMap((name) => /^[a-z]./.exec(name) ?? []))].join(' ');
    const cities = [...new Set(row.otherIds.map(cityOf))].join(' ');
    return `  ${JSON.stringify([row.id, row.standard, row.daylight, row.lastSummer, initials, cities])},`;
  };
  const byLanguage = (valueOf: (language: string) => string): string[] =>
    [...names.keys()].sort().flatMap((language) => (valueOf(language) ? `  ${language}: ${valueOf(language)},` : []));
  const quoted = (clues: string[]): string => (clues.length > 0 ? JSON.stringify(clues.join(' ')) : '');
  const listed = (indexes?: number[]): string => (indexes?.length === 0 ? '' : JSON.stringify(indexes ?? 'all'));

  return [
    `// Written by \`pnpm generate:locale-tables\` from Unicode ${cldrRelease()} (© Unicode, Inc., Unicode License v3) and the`,
    '// abbreviations that JDK 17 writes.',
    '',
    '/** Zones that share all their names. */',
    'export type ZoneRow = readonly [',
    '  /** The zone that stands for the row. */',
    '  id: string,',
    "  /** Java's abbreviations, or `''`. */",
    '  standard: string,',
    '  daylight: string,',
    '  /** The last year with summer time in January or July, or 0. */',
    '  lastSummer: number,',
    '  /** The first two letters of each English name. */',
    '  initials: string,',
    '  /** The last parts of the other ids. */',
    '  cities: string,',
    '];',
    '',
    '/** Of rows that share a name, the first is the one that Java takes. */',
    '// prettier-ignore',
    'export const ZONE_ROWS: readonly ZoneRow[] = [',
    ...rows.map(printRow),
    '];',
    '',
    '/** By language: each long name that starts with a Latin letter holds one of these. */',
    '// prettier-ignore',
    'export const LONG_NAME_CLUES: Readonly<Partial<Record<string, string>>> = {',
    ...byLanguage((language) => quoted(cluesOf(names.get(language)!))),
    '};',
    '',
    "/** By language: the indexes of the rows that have a short name other than Java's. */",
    '// prettier-ignore',
    "export const SHORT_NAME_ROWS: Readonly<Partial<Record<string, readonly number[] | 'all'>>> = {",
    ...byLanguage((language) => listed(shortRowsOf(names.get(language)!, rows))),
    '};',
    '',
  ].join('\n');
}
