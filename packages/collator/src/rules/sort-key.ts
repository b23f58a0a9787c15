import { decompose, type Decomposition, IDENTICAL, SECONDARY, type Strength, TERTIARY } from '../order.js';
import { Cursor } from './cursor.js';
import { END, primaryOf, secondaryOf, tertiaryOf } from './element.js';
import type { CollationTable } from './table.js';

/** Ends a level. Every weight is written one higher than it is, so that a shorter level sorts first. */
const SEPARATOR = '\0';

/** Makes the JDK's sort keys, as strings of 16-bit weights: all the primary ones, then the secondary and the tertiary. */
export function bindSortKey(
  table: CollationTable,
  strength: Strength,
  decomposition: Decomposition,
): (source: string) => string {
  const cursor = new Cursor(table, strength, decomposition);
  const { isFrench, ignorableSteps } = table;
  const weight = (value: number): string => String.fromCharCode(value + 1);

  return (source) => {
    let primaries = '';
    let secondaries = '';
    let tertiaries = '';
    /** The secondary weights of the ignorable elements since the last letter. In French they keep their order. */
    let accents = '';
    const addSecondaries = (weights: string): void => {
      secondaries = isFrench ? weights + secondaries : secondaries + weights;
    };

    cursor.start(source);
    for (let element = cursor.next(); element !== END; element = cursor.next()) {
      const [secondary, tertiary] = [secondaryOf(element), tertiaryOf(element)];
      if (primaryOf(element) === 0) {
        if (secondary !== 0) accents += weight(secondary + ignorableSteps[';']);
        if (tertiary !== 0) tertiaries += weight(tertiary + ignorableSteps[',']);
        continue;
      }
      primaries += weight(primaryOf(element));
      addSecondaries(accents);
      accents = '';
      if (strength >= SECONDARY) addSecondaries(weight(secondary));
      if (strength >= TERTIARY) tertiaries += weight(tertiary);
    }
    addSecondaries(accents);

    const levels = [primaries, secondaries, tertiaries];
    if (strength === IDENTICAL) levels.push(decompose(source, decomposition));
    return levels.join(SEPARATOR);
  };
}
