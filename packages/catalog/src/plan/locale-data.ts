import {
  type CompiledCatalog,
  type DateSpec,
  formatKey,
  type FullNumber,
  type StoredFullNumber,
  type StoredNumber,
  USUAL_LAYOUT,
  USUAL_SYMBOLS,
  type WriterSpec,
} from '@x/catalog-runtime/internal';
import { toWriterSpec } from '@x/number-format/internal';
import { listFieldRecords, listRecords, type RecordUse } from '../data/records.js';
import { resolveCurrencies, resolveDate, resolveNumber, resolvePlurals } from '../data/resolve.js';
import { cldrSource, type LocaleSource } from '../data/source.js';
import type { Needs, TypeUse } from './needs.js';

/** The members of a module that hold locale data. */
export type BuiltInData = Pick<
  CompiledCatalog,
  'source' | 'numbers' | 'fullNumbers' | 'currencies' | 'dates' | 'zones' | 'plurals' | 'records' | 'fieldRecords'
>;

/** The types whose styles are resolved at build time. The others read records at run time. */
export const RESOLVED_TYPES: readonly string[] = ['number', 'date', 'time'];

/** Just the data that some messages use, and with `fields` that of a form's fields. Without `sourceOf`, formats are left to the host. */
export function dataOfLocale(
  tag: string,
  needs: Needs,
  sourceOf: ((tag: string) => LocaleSource) | undefined,
  fields: boolean,
): BuiltInData {
  if (!sourceOf) return supplementHost(needs, tag);
  const source = sourceOf(tag);
  return source.remember(`${fields} ${needs.dataKey}`, () => gatherData(needs, source, fields));
}

/** In an order of its own, so that a module does not depend on which bundle asked first. */
function gatherData(needs: Needs, source: LocaleSource, fields: boolean): BuiltInData {
  const records = listRecords(recordUses(needs), source);
  const rules = [...needs.plurals].sort().map((type) => [type, resolvePlurals(type, source)] as const);
  const data = {
    ...numberData(needs.usesOf('number'), source),
    ...dateData([...needs.usesOf('date'), ...needs.usesOf('time')], source),
    ...(rules.length > 0 && { plurals: Object.fromEntries(rules) }),
    ...(records.length > 0 && { records }),
    ...(fields && { fieldRecords: listFieldRecords(source) }),
  };
  return Object.keys(data).length > 0 ? { source: source.name, ...data } : {};
}

/** Where formats are left to the host, the data that it lacks. */
function supplementHost(needs: Needs, tag: string): BuiltInData {
  const records = listRecords(recordUses(needs), cldrSource(tag), true);
  return records.length > 0 ? { records } : {};
}

function recordUses(needs: Needs): RecordUse[] {
  const others = [...needs.types.keys()].filter((key) => !RESOLVED_TYPES.includes(key));
  return others.sort().flatMap((key) => needs.usesOf(key).map((use) => ({ ...use, key })));
}

function numberData(uses: readonly TypeUse[], source: LocaleSource): BuiltInData {
  if (uses.length === 0) return {};
  const numbers: Record<string, StoredNumber | string> = {};
  const fullNumbers: Record<string, StoredFullNumber> = {};
  for (const use of uses) {
    const resolved = use.handedTo ?? resolveNumber(use, source);
    if (typeof resolved === 'string') numbers[formatKey(use)] = resolved;
    else if (isFull(resolved))
      fullNumbers[formatKey(use)] = { ...resolved, layout: withoutUsual(resolved.layout, USUAL_LAYOUT) };
    else numbers[formatKey(use)] = shorten(toWriterSpec(resolved));
  }
  const full = Object.values(fullNumbers);
  const showsMoney = full.some(({ layout }) => layout.monetary);
  return {
    numbers,
    ...(full.length > 0 && { fullNumbers }),
    ...(showsMoney && { currencies: resolveCurrencies(source) }),
  };
}

function shorten({ layout, symbols }: WriterSpec): StoredNumber {
  return { layout: withoutUsual(layout, USUAL_LAYOUT), symbols: withoutUsual(symbols, USUAL_SYMBOLS) };
}

function withoutUsual<Members extends object, Name extends keyof Members>(
  members: Members,
  usual: Pick<Members, Name>,
): Omit<Members, Name> {
  const unusual = Object.entries(members).filter(([name, value]) => value !== usual[name as Name]);
  return Object.fromEntries(unusual) as Omit<Members, Name>;
}

function isFull({ layout }: FullNumber): boolean {
  return layout.monetary || layout.minimumExponentDigits > 0;
}

/** The names of zones take kilobytes, so all the patterns of a module share them. */
function dateData(uses: readonly TypeUse[], source: LocaleSource): BuiltInData {
  if (uses.length === 0) return {};
  const dates: Record<string, DateSpec> = {};
  let zones: DateSpec['zones'];
  for (const use of uses) {
    const spec = resolveDate(use, source);
    if (spec.zones) zones = { ...zones, ...spec.zones };
    dates[formatKey(use)] = spec.zones ? { ...spec, zones: {} } : spec;
  }
  return { dates, ...(zones && { zones }) };
}
