import { type CodedError, outOfRange, rangeError } from '@x/base';
import { hostTag } from '@x/locale';
import type { PluralCategory } from '@x/number-format';
import { bareName } from './bare-name.js';
import type { PluralPatterns, UnitPatterns, UnitsData, Width } from './data/units-data.js';
import { type Factor, identifierOf, splitQuotient } from './unit/factors.js';
import { PREFIX_KEYS } from './unit/prefixes.js';
import { standInFor } from './unit/table.js';
import type { MeasureUnit } from './unit/unit.js';

/** What one locale calls units, in one width. Those without a name of their own are composed as CLDR describes. */
export interface UnitNames {
  /** With `{0}` for the number, unless the words say it, as the Arabic for "two meters" does. */
  readonly pattern: (unit: MeasureUnit, category: PluralCategory) => string;
  readonly displayName: (unit: MeasureUnit) => string;
}

export function bindUnitNames(tag: string, data: UnitsData, width: Width): UnitNames {
  const patterns = data[width];
  const lookUp = (id: string): UnitPatterns | undefined => {
    const standIn = standInFor(id);
    return patterns.units[id] ?? data.short.units[id] ?? patterns.units[standIn] ?? data.short.units[standIn];
  };
  // A prefix or a power starts the word: "Quadrat{0}" and "Meter" give "Quadratmeter".
  const attach = (affix: string, name: string): string =>
    fill(affix, width === 'wide' ? name.toLocaleLowerCase(hostTag(tag) ?? 'en') : name);

  // The adjective agrees with the unit: "mètre carré", but "seconde carrée".
  const powerOf = (base: string, name: 'square' | 'cubic'): PluralPatterns | undefined =>
    patterns.genders?.[lookUp(base)?.gender ?? '']?.[name] ?? patterns[name];

  function pattern(unit: MeasureUnit, category: PluralCategory): string {
    const need = <Item>(item: Item | undefined): Item => {
      if (item === undefined) throw missingData(unit, tag);
      return item;
    };
    const single = ({ prefix, base, power }: Factor, form: PluralCategory): string => {
      const named = lookUp(identifierOf([{ prefix, base, power }]));
      if (named) return formOf(named, form);
      if (power > 3) throw outOfRange('unit', 'of a power up to 3 to be written', unit.getIdentifier(), 'UNKNOWN_UNIT');
      const isPower = power > 1;
      const affix = isPower
        ? formOf(need(powerOf(base, power === 2 ? 'square' : 'cubic')), form)
        : need(patterns.prefixes?.[PREFIX_KEYS[prefix]!]);
      const inner = single({ prefix: isPower ? prefix : '', base, power: 1 }, form);
      return rename(inner, attach(affix, bareName(inner)));
    };
    const product = (factors: readonly Factor[], form: PluralCategory): string => {
      const named = lookUp(identifierOf(factors));
      if (named) return formOf(named, form);
      const leading = factors.length > 1 && patterns.isEachFactorPlural ? form : 'one';
      const singles = factors.map((factor, index) => single(factor, index < factors.length - 1 ? leading : form));
      const name = singles.map(bareName).reduce((left, right) => fill(need(patterns.times), left, right));
      return rename(singles[0]!, name);
    };

    const named = lookUp(unit.getIdentifier());
    if (named) return formOf(named, category);
    // The host could spell out some named units, but would not give their names.
    if (unit.getType() && !patterns.times) throw missingData(unit, tag);
    const [dividend, divisor] = splitQuotient(unit.factors());
    const amount = dividend.length > 0 ? product(dividend, category) : '{0}';
    if (divisor.length === 0) return amount;
    const per = lookUp(identifierOf(divisor))?.per;
    return per ? fill(per, amount) : fill(patterns.per, amount, bareName(product(divisor, 'one')));
  }

  return { pattern, displayName: (unit) => lookUp(unit.getIdentifier())?.name ?? bareName(pattern(unit, 'other')) };
}

function formOf(patterns: PluralPatterns, category: PluralCategory): string {
  return patterns[category] ?? patterns.other;
}

function fill(pattern: string, ...texts: string[]): string {
  return pattern.replace(/\{([01])\}/g, (placeholder, index: string) => texts[Number(index)] ?? placeholder);
}

/** Another name in a unit's pattern, with the number where it was. */
function rename(pattern: string, name: string): string {
  const old = bareName(pattern);
  if (old === name) return pattern;
  return pattern.includes('{0}') && pattern.includes(old) ? pattern.replace(old, () => name) : `{0} ${name}`;
}

function missingData(unit: MeasureUnit, tag: string): CodedError<RangeError> {
  // The modules have canonical tags for names, and none has a keyword.
  const locale = new Intl.Locale(hostTag(tag) ?? 'und').baseName;
  const message =
    `There are no patterns for the unit "${unit.getIdentifier()}" in the locale data at hand. ` +
    `Add, for this locale or a parent: import units from '@x/locale-data/units/${locale}'; registerLocaleData(units);`;
  return rangeError(message, 'MISSING_UNIT_DATA');
}
