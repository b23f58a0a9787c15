import type { Numeric } from '@x/number-format';
import { isNegative, truncate } from './amounts.js';
import type { UnitsData } from './data/units-data.js';
import type { Measure } from './measure.js';
import { literal, type NumberPiece, type Piece } from './pieces.js';

const CLOCK_UNITS = ['hour', 'minute', 'second'];

/** A unit's letter, perhaps doubled; quoted text; or any other character. */
const PATTERN_PIECE = /([hHms])(\1?)|'([^']*)'|[^]/g;

/**
 * `1:05:09`, or `undefined` unless the measures are two or three of hours, minutes and seconds, in that order and none
 * negative. Nothing is carried: 90 minutes stay 90.
 */
export function durationPieces(
  measures: readonly Measure[],
  patterns: UnitsData['durations'],
  write: (number: Numeric, isPadded: boolean) => NumberPiece,
): Piece[] | undefined {
  const amounts: Numeric[] = [];
  let last = -1;
  for (const measure of measures) {
    const place = CLOCK_UNITS.indexOf(measure.getUnit().getIdentifier());
    if (place <= last || isNegative(measure.getNumber())) return undefined;
    amounts[place] = measure.getNumber();
    last = place;
  }
  if (measures.length < 2) return undefined;

  const [hours, , seconds] = amounts;
  let pattern = patterns.hms;
  if (seconds === undefined) pattern = patterns.hm;
  else if (hours === undefined) pattern = patterns.ms;
  return [...pattern.matchAll(PATTERN_PIECE)].map(([text, letter, doubled, quoted]) => {
    if (!letter) return literal(quoted === '' ? "'" : (quoted ?? text));
    const place = 'hms'.indexOf(letter.toLowerCase());
    const amount = amounts[place] ?? 0;
    return write(place < last ? truncate(amount) : amount, doubled !== '');
  });
}
