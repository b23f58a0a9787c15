import type { UnitPatterns, UnitsData, WidthPatterns } from '@x/measure-format';
import { readMain, readSupplement, type Texts } from '../cldr.js';
import { fromKeys, isSame, pick } from '../objects.js';
import { pluralForms } from '../plural-forms.js';

type CldrWidth = Readonly<Record<string, Texts>>;
type CldrUnits = Record<'long' | 'short' | 'narrow', CldrWidth> & Record<`durationUnit-type-${string}`, Texts>;

export function unitsData(locale: string): UnitsData {
  const { units } = readMain<{ units: CldrUnits }>('cldr-units-full', locale, 'units');
  const short = widthOf(units.short);
  return {
    wide: { ...widthOf(units.long, short), isEachFactorPlural: pluralizesEachFactor(locale) || undefined },
    short,
    narrow: widthOf(units.narrow, short),
    durations: fromKeys(['hm', 'hms', 'ms'], (fields) => units[`durationUnit-type-${fields}`]!.durationUnitPattern!),
  };
}

/** A unit that is the same as in `short` is left out, as the reader takes it from there. */
function widthOf(width: CldrWidth, short?: WidthPatterns): WidthPatterns {
  const powers = powersOf(width, '');
  const used = new Set(Object.values(width).flatMap(({ gender }) => gender ?? []));
  const genders = [...used].sort().filter((gender) => !isSame(powersOf(width, gender), powers));
  return {
    // The keys of units start with their type: `length-meter`.
    units: pick(width, /^[a-z]+-(.+)/, (unit, id) => {
      const patterns = patternsOf(unit, genders);
      return isSame(patterns, short?.units[id]) ? undefined : patterns;
    }),
    per: width.per!.compoundUnitPattern!,
    times: width.times?.compoundUnitPattern,
    ...powers,
    genders: genders.length > 0 ? fromKeys(genders, (gender) => powersOf(width, gender)) : undefined,
    prefixes: pick(width, /^(\d+p-?\d+)$/, (prefix) => prefix.unitPrefixPattern),
  };
}

/** A form that CLDR lacks for the gender is the one without a gender. */
function powersOf(width: CldrWidth, gender: string): Pick<WidthPatterns, 'square' | 'cubic'> {
  const power = (forms: Texts | undefined): WidthPatterns['square'] => {
    if (!forms) return undefined;
    const own = Object.entries(forms).filter(([key]) => key.includes(`-gender-${gender}-`));
    const renamed = own.map(([key, form]) => [key.replace(`-gender-${gender}`, ''), form] as const);
    return pluralForms(
      { ...forms, ...Object.fromEntries(renamed) },
      'compoundUnitPattern1',
      forms.compoundUnitPattern1,
    );
  };
  return { square: power(width.power2), cubic: power(width.power3) };
}

/** A unit's gender is kept only if it is one of `genders`, which change a power. */
function patternsOf(unit: Texts, genders: readonly string[]): UnitPatterns | undefined {
  const forms = pluralForms(unit, 'unitPattern');
  const gender = genders.find((each) => each === unit.gender);
  return forms && { name: unit.displayName, ...forms, per: unit.perUnitPattern, gender };
}

function pluralizesEachFactor(locale: string): boolean {
  const grammar = readSupplement<Record<string, Record<string, Texts>>>('grammaticalFeatures', 'grammaticalData');
  const times = grammar[locale.split('-')[0]!]?.['deriveComponent-feature-plural-structure-times'];
  return times?._value0 === 'compound' && times._value1 === 'compound';
}
