import { yearOfEra } from '../calendar/eras.js';
import { type Reckoning, wallTimeAt } from '../calendar/fields.js';

/** The start of the hundred years that a two-digit year lies in. */
export interface Century {
  readonly millis: number;
  /** In the format's calendar. */
  readonly year: number;
}

/** By default it is Java's: 80 years before now. */
export function centuryFrom(reckoning: Reckoning, millis?: number): Century {
  const now = new Date();
  millis ??= now.setUTCFullYear(now.getUTCFullYear() - 80);
  return { millis, year: yearOfEra(wallTimeAt(millis, reckoning), reckoning.rules) };
}
