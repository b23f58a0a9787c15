import type { UnitPatterns, UnitsData, WidthPatterns } from '@x/measure-format';
import { readMain, type Texts } from '../cldr.js';
import { fromKeys, isSame, pick } from '../objects.js';
import { pluralForms } from '../plural-forms.js';

type CldrWidth = Readonly<Record<string, Texts>>;
type CldrUnits = Record<'long' | 'short' | 'narrow', CldrWidth> & Record<`durationUnit-type-${string}`, Texts>;

export function unitsData(locale: string): UnitsData {
  const { units } = readMain<{ units: CldrUnits }>('cldr-units-full', locale, 'units');
  const short = widthOf(units.short);
  return {
    wide: widthOf(units.long, short),
    short,
    narrow: widthOf(units.narrow, short),
    durations: fromKeys(['hm', 'hms', 'ms'], (fields) => units[`durationUnit-type-${fields}`]!.durationUnitPattern!),
  };
}

/** A unit that is the same as in `short` is left out, as the reader takes it from there. */
function widthOf(width: CldrWidth, short?: WidthPatterns): WidthPatterns {
  const power = (forms: Texts | undefined): WidthPatterns['square'] =>
    forms && pluralForms(forms, 'compoundUnitPattern1', forms.compoundUnitPattern1);
  return {
    // The keys of units start with their type: `length-meter`.
    units: pick(width, /^[a-z]+-(.+)/, (unit, id) => {
      const patterns = patternsOf(unit);
      return isSame(patterns, short?.units[id]) ? undefined : patterns;
    }),
    per: width.per!.compoundUnitPattern!,
    times: width.times?.compoundUnitPattern,
    square: power(width.power2),
    cubic: power(width.power3),
    prefixes: pick(width, /^(\d+p-?\d+)$/, (prefix) => prefix.unitPrefixPattern),
  };
}

function patternsOf(unit: Texts): UnitPatterns | undefined {
  const forms = pluralForms(unit, 'unitPattern');
  return forms && { name: unit.displayName, ...forms, per: unit.perUnitPattern };
}
