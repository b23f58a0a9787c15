import { wallTimeAt, YEAR } from '../../arithmetic/fields/fields.js';
import { fieldOn, type TextReckoning } from './reckoning.js';

/** The start of the hundred years that a two-digit year lies in. */
export interface Century {
  readonly millis: number;
  /** In the format's calendar. */
  readonly year: number;
}

export function centuryFrom(reckoning: TextReckoning, millis: number): Century {
  return { millis, year: fieldOn(YEAR, wallTimeAt(millis, reckoning), reckoning) };
}

/** {@link defaultCentury} as of now, worked out when it is first needed. */
export function lazyDefaultCentury(reckoning: TextReckoning): () => Century {
  const now = Date.now();
  let century: Century | undefined;
  return () => (century ??= defaultCentury(reckoning, now));
}

/** Java's default: it starts 80 years before `now`. */
export function defaultCentury(reckoning: TextReckoning, now: number): Century {
  const date = new Date(now);
  return centuryFrom(reckoning, date.setUTCFullYear(date.getUTCFullYear() - 80));
}
