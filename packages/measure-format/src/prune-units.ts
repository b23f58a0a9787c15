import { bindSkeleton } from '@x/number-format/internal';
import type { UnitPatterns, UnitsData, WidthPatterns } from './data/units-data.js';
import { bindUnitNames } from './unit-names.js';
import { findUnit } from './unit/unit.js';

/** The part of a locale's units that some number skeletons show, such as `::unit/kilometer`. */
export function unitDataFor(styles: readonly string[], data: UnitsData): UnitsData {
  const { wide, short, narrow, durations } = data;
  const kept: UnitsData = { wide: bare(wide), short: bare(short), narrow: bare(narrow), durations };
  // Which units a name is composed of shows when it is composed.
  const watched = { wide: watch(wide, kept.wide), short: watch(short, kept.short), narrow: watch(narrow, kept.narrow) };
  for (const style of styles) {
    bindSkeleton(style, 'en', undefined, (identifier, width) => {
      const unit = findUnit(identifier);
      if (!unit) return undefined;
      const { pattern } = bindUnitNames('en', { ...watched, durations }, width);
      const shown = unit.getComplexity() === 'MIXED' ? unit.splitToSingleUnits() : [unit];
      for (const each of shown) pattern(each, 'other');
      return () => '{0}';
    });
  }
  return kept;
}

function bare({ per }: WidthPatterns): WidthPatterns {
  return { units: {}, per };
}

/** Stands for `patterns`, and copies into `kept` whatever is read of it. */
function watch(patterns: WidthPatterns, kept: WidthPatterns): WidthPatterns {
  const units = copyingInto<Record<string, UnitPatterns>>(kept.units, patterns.units);
  const others = copyingInto(kept, patterns);
  return new Proxy(kept, { get: (_, key: keyof WidthPatterns) => (key === 'units' ? units : others[key]) });
}

function copyingInto<Members extends object>(copy: Members, source: Members): Members {
  return new Proxy(copy, {
    get(_, key) {
      const value = source[key as keyof Members];
      if (value !== undefined) copy[key as keyof Members] = value;
      return value;
    },
  });
}
