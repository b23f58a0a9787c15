import { type FormatUse, PRINTF_DATE_TYPE } from '@x/catalog-runtime/internal';
import type { DatesData } from '@x/date-format';
import { calendarTypeOf, preferredCalendarOf } from '@x/date-format/internal';
import { keywordOf, type LocaleRecord, resolveTag } from '@x/locale';
import type { UnitsData } from '@x/measure-format';
import { unitDataFor } from '@x/measure-format/internal';
import type { CurrenciesData, NumbersData } from '@x/number-format';
import { type RbnfData, trimRules } from '@x/number-format/rule-based';
import type { LocaleSource } from './source.js';

/** A use that reaches a type with no resolved form. `key` is that type's in `options.types`. */
export interface RecordUse extends FormatUse {
  readonly key: string;
}

type Cut = (data: never, uses: readonly RecordUse[]) => object;

/** Intl has no rules for words, and knows few of the units. */
export const BEYOND_THE_HOST: readonly string[] = ['rbnf', 'units'];

const RULE_BASED = ['spellout', 'ordinal', 'duration'] as const;

/** How a domain's data is cut down to what some uses read. A domain that is not here is small, or read whole. */
const CUTS: Readonly<Record<string, Cut>> = {
  numbers: cutNumbers,
  currencies: (data: CurrenciesData, uses) => ({ ...data, names: pick(data.names, currenciesIn(uses)) }),
  units: (data: UnitsData, uses) => unitDataFor(stylesOf('unit', uses), data),
  rbnf: cutRules,
};

const FIELD_NUMBERS: readonly (keyof NumbersData)[] = ['patterns', 'currencySymbols', 'currencyDigits'];

const FIELD_DATES: readonly (keyof DatesData)[] = [
  'digits',
  'patterns',
  'eras',
  'months',
  'standaloneMonths',
  'weekdays',
  'standaloneWeekdays',
  'amPm',
  'dayPeriods',
  'preferredCalendar',
];

/** The records that `uses` read, each cut down to those. `hostHas` leaves out the domains that Intl can serve. */
export function listRecords(uses: readonly RecordUse[], source: LocaleSource, hostHas = false): LocaleRecord[] {
  const domains = [...new Set(uses.flatMap(domainsOf))].sort();
  const needed = hostHas ? domains.filter((domain) => BEYOND_THE_HOST.includes(domain)) : domains;
  return needed.map((domain) => {
    const record = source.record(domain);
    const cut = CUTS[domain];
    if (!cut) return record;
    const data = source.remember(JSON.stringify([domain, uses]), () => cut(source.merged(domain) as never, uses));
    return withData(record, data);
  });
}

/** What number and date fields read, whatever their pattern or currency. */
export function listFieldRecords(source: LocaleSource): LocaleRecord[] {
  const numbers = source.merged('numbers') as NumbersData;
  const dates = source.merged('dates') as DatesData;
  const tag = resolveTag(source.tag);
  const calendars = pick({ ...dates.calendars }, [calendarTypeOf(tag), preferredCalendarOf(tag)]);
  const symbols = numbers.numberingSystems?.[keywordOf(tag, 'nu') ?? ''] ?? numbers.symbols;
  return [
    withData(source.record('numbers'), { ...pick({ ...numbers }, FIELD_NUMBERS), symbols }),
    withData(source.record('dates'), { ...pick({ ...dates }, FIELD_DATES), calendars }),
  ];
}

function withData({ schema, domain, locale, source }: LocaleRecord, data: object): LocaleRecord {
  return { schema, domain, locale, source, data };
}

function domainsOf({ key, type, style }: RecordUse): string[] {
  if (key === PRINTF_DATE_TYPE) return /[Zc]$/.test(style) ? ['dates', 'zones'] : ['dates'];
  if (key.startsWith('$')) return [];
  if (key === 'list') return ['lists'];
  if (key === 'compact') return ['numbers', 'compact', 'plurals'];
  // A list joins the pieces of a unit such as foot-and-inch.
  if (key === 'unit')
    return [...skeletonDomains(style), 'units', 'plurals', ...(style.includes('-and-') ? ['lists'] : [])];
  if (RULE_BASED.some((name) => name === key)) return ['rbnf', 'numbers', 'plurals'];
  if (key === 'skeleton') return skeletonDomains(style);
  // What is left are the types of java.time, of which a long or full time and these letters name the zone.
  const namesZone = /[zvO]|ZZZZ/.test(style) || (type !== 'dtf_date' && /long|full/i.test(style));
  return namesZone ? ['dates', 'zones'] : ['dates'];
}

function skeletonDomains(style: string): string[] {
  const compact = /compact|\bKK?\b/.test(style) ? ['compact', 'plurals'] : [];
  const names = style.includes('currency') && style.includes('unit-width') ? ['currencies', 'plurals'] : [];
  return ['numbers', ...compact, ...names];
}

/** A skeleton names its own currency and numbering system, and no other type here has either. */
function cutNumbers(data: NumbersData, uses: readonly RecordUse[]): NumbersData {
  const { symbols, patterns, minimumGroupingDigits, numberingSystems, currencySymbols = {}, currencyDigits } = data;
  const codes = currenciesIn(uses);
  return {
    symbols,
    patterns,
    currencySymbols: pick(currencySymbols, codes),
    ...(minimumGroupingDigits && { minimumGroupingDigits }),
    ...(numberingSystems && { numberingSystems }),
    ...(currencyDigits && { currencyDigits: pick(currencyDigits, codes) }),
  };
}

/** As in ICU, a rule set that the locale lacks stands for its default one. */
function cutRules(data: RbnfData, uses: readonly RecordUse[]): RbnfData {
  const kept = RULE_BASED.flatMap((kind) => {
    const rules = data[kind];
    const names = stylesOf(kind, uses).map((style) => style.trim());
    if (rules === undefined || names.length === 0) return [];
    const sets = names.map((name) => (hasRuleSet(rules, name) ? name : undefined));
    return [[kind, trimRules(rules, sets)] as const];
  });
  return Object.fromEntries(kept);
}

function hasRuleSet(rules: string, name: string): boolean {
  try {
    trimRules(rules, [name]);
    return true;
  } catch (error) {
    if ((error as { code?: string }).code === 'UNKNOWN_RULE_SET') return false;
    throw error;
  }
}

function stylesOf(key: string, uses: readonly RecordUse[]): string[] {
  return uses.filter((use) => use.key === key).map(({ style }) => style);
}

function currenciesIn(uses: readonly RecordUse[]): string[] {
  return uses.flatMap(({ style }) => /currency\/(\w{3})/.exec(style)?.[1]?.toUpperCase() ?? []);
}

function pick<Value>(table: Readonly<Record<string, Value>>, keys: readonly string[]): Record<string, Value> {
  return Object.fromEntries(Object.entries(table).filter(([key]) => keys.includes(key)));
}
