import { type EnumMethods, enumOf } from '@x/base';

// prettier-ignore
const KEYS = {
  quecto: '10p-30', ronto: '10p-27', yocto: '10p-24', zepto: '10p-21', atto: '10p-18', femto: '10p-15',
  pico: '10p-12', nano: '10p-9', micro: '10p-6', milli: '10p-3', centi: '10p-2', deci: '10p-1',
  deka: '10p1', hecto: '10p2', kilo: '10p3', mega: '10p6', giga: '10p9', tera: '10p12',
  peta: '10p15', exa: '10p18', zetta: '10p21', yotta: '10p24', ronna: '10p27', quetta: '10p30',
  kibi: '1024p1', mebi: '1024p2', gibi: '1024p3', tebi: '1024p4',
  pebi: '1024p5', exbi: '1024p6', zebi: '1024p7', yobi: '1024p8',
} as const;

/** Each prefix with the key of its pattern in a `units` record, which is its radix and exponent. */
export const PREFIX_KEYS: Readonly<Record<string, string>> = KEYS;

/** A unit's prefix in capitals, such as `KILO` or `MEBI`. `ONE` stands for none. */
export type MeasurePrefix = Uppercase<keyof typeof KEYS> | 'ONE';

export const MeasurePrefix: { readonly [Name in MeasurePrefix]: Name } & EnumMethods<MeasurePrefix> =
  /* @__PURE__ */ listPrefixes();

function listPrefixes(): typeof MeasurePrefix {
  const names = ['one', ...Object.keys(KEYS)].map((prefix) => prefix.toUpperCase());
  return enumOf(Object.fromEntries(names.map((name) => [name, name])) as { readonly [Name in MeasurePrefix]: Name });
}
