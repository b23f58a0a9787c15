import { compareUnits, decompose, type Decomposition, IDENTICAL, type Strength } from '../order.js';
import { Cursor } from './cursor.js';
import { END, primaryOf, secondaryOf } from './element.js';
import type { CollationTable } from './table.js';

/** How strong a difference has been found so far. A stronger one replaces it, and an equal one comes too late. */
const NO_DIFFERENCE = 0;
const IN_CASE = 1;
const IN_ACCENT = 2;

/** Compares two texts in one pass over their elements, with the result that the JDK's `compare` has. */
export function bindCompare(
  table: CollationTable,
  strength: Strength,
  decomposition: Decomposition,
): (source: string, target: string) => number {
  const sources = new Cursor(table, strength, decomposition);
  const targets = new Cursor(table, strength, decomposition);
  const { isFrench } = table;

  const compareElements = (): number => {
    let result = 0;
    let found = NO_DIFFERENCE;
    let source = sources.next();
    let target = targets.next();
    while (source !== END && target !== END) {
      const sourcePrimary = primaryOf(source);
      const targetPrimary = primaryOf(target);
      if (sourcePrimary === targetPrimary) {
        const difference = secondaryOf(source) === secondaryOf(target) ? IN_CASE : IN_ACCENT;
        if (source !== target && difference > found) {
          result = source < target ? -1 : 1;
          found = difference;
        }
        // In French the last accent decides, so at a letter that is the same, a later accent may win again.
        if (isFrench && source === target && sourcePrimary !== 0 && found === IN_ACCENT) found = IN_CASE;
        source = sources.next();
        target = targets.next();
      } else if (sourcePrimary !== 0 && targetPrimary !== 0) {
        return sourcePrimary < targetPrimary ? -1 : 1;
      } else {
        // One text has an ignorable element here, which counts as an accent that the other lacks.
        const isInSource = sourcePrimary === 0;
        if ((isInSource ? source : target) !== 0 && found < IN_ACCENT) {
          result = isInSource ? 1 : -1;
          found = IN_ACCENT;
        }
        if (isInSource) source = sources.next();
        else target = targets.next();
      }
    }

    const isSourceLonger = source !== END;
    const rest = isSourceLonger ? sources : targets;
    const sign = isSourceLonger ? 1 : -1;
    for (let element = isSourceLonger ? source : target; element !== END; element = rest.next()) {
      if (primaryOf(element) !== 0) return sign;
      if (secondaryOf(element) !== 0 && found < IN_ACCENT) {
        result = sign;
        found = IN_ACCENT;
      }
    }
    return result;
  };

  return (source, target) => {
    const shared = sources.sharedPrefixLength(source, target);
    sources.start(source, shared);
    targets.start(target, shared);
    const result = compareElements();
    if (result !== 0 || strength !== IDENTICAL) return result;
    return compareUnits(decompose(source, decomposition), decompose(target, decomposition));
  };
}
