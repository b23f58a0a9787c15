import { doubleText } from '@x/base';
import { adjacentDouble } from '../adjacent-double.js';
import type { Range } from './model.js';

/** Java's `toPattern`: `0#none|1#one|1<a|b` with its last text quoted is `0.0#none|1.0#one|1.0<'a|b'`. */
export function printChoices(choices: readonly Range[]): string {
  return choices.map(({ limit, text }) => printLimit(limit) + printText(text)).join('|');
}

function printLimit(limit: number): string {
  if (Math.abs(limit) === Infinity) return limit > 0 ? '∞<' : '-∞<';
  const below = adjacentDouble(limit, false);
  // Java quirk: it prints whichever is nearer to an integer, so 0.5# comes back as 0.49999999999999994<.
  const inclusive = distanceToInteger(limit) < distanceToInteger(below) || below === -Infinity;
  return inclusive ? `${doubleText(limit)}#` : `${doubleText(below)}<`;
}

function distanceToInteger(value: number): number {
  return Math.abs(value - Math.round(value));
}

function printText(text: string): string {
  const escaped = text.replaceAll("'", "''");
  return /[#<≤|]/.test(text) ? `'${escaped}'` : escaped;
}
