import { yearOfEra } from '../../arithmetic/fields/eras.js';
import { type Reckoning, wallTimeAt } from '../../arithmetic/fields/fields.js';

/** The start of the hundred years that a two-digit year lies in. */
export interface Century {
  readonly millis: number;
  /** In the format's calendar. */
  readonly year: number;
}

export function centuryFrom(reckoning: Reckoning, millis: number): Century {
  return { millis, year: yearOfEra(wallTimeAt(millis, reckoning), reckoning.rules) };
}

/** {@link defaultCentury} as of now, worked out when it is first needed. */
export function lazyDefaultCentury(reckoning: Reckoning): () => Century {
  const now = Date.now();
  let century: Century | undefined;
  return () => (century ??= defaultCentury(reckoning, now));
}

/** Java's default: it starts 80 years before `now`. */
export function defaultCentury(reckoning: Reckoning, now: number): Century {
  const date = new Date(now);
  return centuryFrom(reckoning, date.setUTCFullYear(date.getUTCFullYear() - 80));
}
