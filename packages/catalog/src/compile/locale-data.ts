import { listRecords, type RecordUse } from '../data/records.js';
import { resolveCurrencies, resolveDate, resolveNumber, resolvePlurals } from '../data/resolve.js';
import { cldrSource, type LocaleSource } from '../data/source.js';
import { type CompiledCatalog, type DateSpec, formatKey } from '../runtime/model.js';
import type { Needs, TypeUse } from './needs.js';

/** The members of a module that hold locale data. */
export type BuiltInData = Pick<
  CompiledCatalog,
  'source' | 'numbers' | 'currencies' | 'dates' | 'zones' | 'plurals' | 'records'
>;

/** The types whose styles are resolved at build time. The others read records at run time. */
export const RESOLVED_TYPES: readonly string[] = ['number', 'date', 'time'];

/** Just the data that some messages use. */
export function buildInData(needs: Needs, source: LocaleSource): BuiltInData {
  const { types, plurals } = needs;
  const usesOf = (key: string): TypeUse[] => [...(types.get(key)?.values() ?? [])];
  const records = listRecords(recordUses(needs), source);
  const rules = [...plurals].map((type) => [type, resolvePlurals(type, source)] as const);
  const data = {
    ...numberData(usesOf('number'), source),
    ...dateData([...usesOf('date'), ...usesOf('time')], source),
    ...(rules.length > 0 && { plurals: Object.fromEntries(rules) }),
    ...(records.length > 0 && { records }),
  };
  return Object.keys(data).length > 0 ? { source: source.name, ...data } : {};
}

/** Where formats are left to the host, the data that it lacks. */
export function supplementHost(needs: Needs, tag: string): BuiltInData {
  const records = listRecords(recordUses(needs), cldrSource(tag), true);
  return records.length > 0 ? { records } : {};
}

function recordUses({ types }: Needs): RecordUse[] {
  const others = [...types].filter(([key]) => !RESOLVED_TYPES.includes(key));
  return others.flatMap(([key, uses]) => [...uses.values()].map((use) => ({ ...use, key })));
}

function numberData(uses: readonly TypeUse[], source: LocaleSource): BuiltInData {
  if (uses.length === 0) return {};
  const entries = uses.map((use) => [formatKey(use), use.handedTo ?? resolveNumber(use, source)] as const);
  const showsMoney = entries.some(([, spec]) => typeof spec !== 'string' && spec.layout.monetary);
  return { numbers: Object.fromEntries(entries), ...(showsMoney && { currencies: resolveCurrencies(source) }) };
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
