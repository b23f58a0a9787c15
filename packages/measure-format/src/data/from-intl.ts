import { hostTag } from '@x/locale';
import { fieldsOf, warnOfMissingPack } from '@x/locale/internal';
import { bareName } from '../bare-name.js';
import type { UnitPatterns, UnitsData, WidthPatterns } from './units-data.js';

type Display = 'long' | 'short' | 'narrow';

/** The quotients of Intl's units that have names of their own. */
const QUOTIENTS = ['kilometer-per-hour', 'liter-per-kilometer', 'meter-per-second', 'mile-per-gallon', 'mile-per-hour'];
/** Between them, these fall in every plural category of every language. */
const SAMPLES = [1, 2, 3, 4, 5, 6, 7, 11, 20, 100, 1e6, 0, 0.5, 1.5];
const NUMBER_PARTS = ['integer', 'group', 'decimal', 'fraction'];
/** Intl reveals no duration patterns, so these are CLDR 48's, for the locales that do not have the root's. */
const DURATIONS: readonly (UnitsData['durations'] & { readonly locales: readonly string[] })[] = [
  { locales: ['da', 'fi', 'id', 'si', 'sr', 'su'], hm: 'h.mm', hms: 'h.mm.ss', ms: 'm.ss' },
  { locales: ['af', 'ba', 'be', 'ia', 'lt', 'scn', 'tok'], hm: 'hh:mm', hms: 'hh:mm:ss', ms: 'mm:ss' },
  { locales: ['es-cl'], hm: 'h:mm', hms: 'hh:mm:ss', ms: 'mm:ss' },
  { locales: ['mn'], hm: 'hh:mm', hms: 'hh:mm:ss', ms: 'm:ss' },
  { locales: ['tk'], hm: 'h:mm', hms: 'hh:mm:ss', ms: 'm:ss' },
];
const ROOT_DURATIONS = { hm: 'h:mm', hms: 'h:mm:ss', ms: 'm:ss' };

/** The units that Intl knows. It reveals no display names, powers, products or prefixes. */
export function unitsFromIntl(tag: string): UnitsData {
  const locale = hostLocaleOf(tag);
  if (!locale) warnOfMissingPack('units', fieldsOf(tag).language);
  // The root locale has only symbols, and of the host's data the short English ones come nearest.
  const probe = (display: Display): WidthPatterns => probeWidth(locale ?? 'en', locale ? display : 'short');
  const isAncestor = (other: string): boolean => `${tag}-`.startsWith(`${other}-`);
  const { hm, hms, ms } = DURATIONS.find(({ locales }) => locales.some(isAncestor)) ?? ROOT_DURATIONS;
  return {
    wide: probe('long'),
    short: probe('short'),
    narrow: probe('narrow'),
    durations: { hm, hms, ms },
  };
}

/** Chromium claims some languages, such as Kazakh, for which it has only the English units. */
function hostLocaleOf(tag: string): string | undefined {
  const locale = hostTag(tag);
  if (!locale || fieldsOf(locale).language === 'en') return locale;
  const days = new Intl.NumberFormat(locale, { style: 'unit', unit: 'day', unitDisplay: 'long' }).format(2);
  return days.endsWith(' days') ? undefined : locale;
}

function probeWidth(locale: string, unitDisplay: Display): WidthPatterns {
  // Where Intl has no rules it would use those of the host. Chinese, like the root locale, has only `other`.
  const rules = new Intl.PluralRules([locale, 'zh']);
  const samples = new Map(SAMPLES.map((sample) => [rules.select(sample), sample]));
  const patternsOf = (unit: string): ((sample: number) => string) => {
    const format = new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay });
    return (sample) => hostPattern(format.formatToParts(sample));
  };
  // No quotient with stone above the line has a name of its own.
  const perPattern = (unit: string): string =>
    patternsOf(`stone-per-${unit}`)(100).replace(patternsOf('stone')(100), '{0}');
  const probeUnit = (unit: string): UnitPatterns => {
    const pattern = patternsOf(unit);
    const forms = Object.fromEntries([...samples].map(([category, sample]) => [category, pattern(sample)]));
    return { other: pattern(100), ...forms, ...(QUOTIENTS.includes(unit) ? {} : { per: perPattern(unit) }) };
  };

  // Probing all units would cost milliseconds that one measure should not wait for.
  const units: Record<string, UnitPatterns> = {};
  for (const unit of [...Intl.supportedValuesOf('unit'), ...QUOTIENTS]) {
    let patterns: UnitPatterns | undefined;
    Object.defineProperty(units, unit, { enumerable: true, get: () => (patterns ??= probeUnit(unit)) });
  }
  return {
    units,
    get per() {
      const { per, one, other } = units.stone!;
      return per!.replace(bareName(one ?? other), '{1}');
    },
  };
}

/** What Intl wrote around a number, as a pattern: the parts of `1,234 meters` give `{0} meters`. */
function hostPattern(parts: readonly Intl.NumberFormatPart[]): string {
  const texts = parts.map(({ type, value }) => (NUMBER_PARTS.includes(type) ? '{0}' : value));
  return texts.join('').replace(/(\{0\})+/, '{0}');
}
