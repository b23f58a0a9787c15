import type { Sides } from '../pattern/model.js';
import { POWERS_OF_TEN } from './reading.js';
import { isAsciiDigit, matchExactly } from './scan.js';

/** Gives `undefined` for a text that a general reader must judge. */
export type PlainReader = (text: string) => number | undefined;

export interface PlainRules {
  /** Each is one unit, or `undefined` where the text may have none. A space stands for the no-break ones too. */
  readonly decimal: string | undefined;
  readonly group: string | undefined;
  /** What may stand around a positive number. */
  readonly affixes: Sides<string>;
  /** A power of ten that the number is divided by. */
  readonly multiplier: number;
}

export const READS_NOTHING: PlainReader = () => undefined;

const ZERO = 0x30;
const MINUS = 0x2d;
const SPACES = [0x20, 0xa0, 0x202f];
const GROUP_SIZE = 3;

/**
 * Reads the commonest texts by arithmetic: a whole text of ASCII digits, perhaps after a minus, with a separator between
 * all groups of three or between none. Property tests hold it equal to the general readers.
 */
export function bindPlainReader({ decimal, group, affixes, multiplier }: PlainRules): PlainReader {
  const decimalUnit = decimal?.charCodeAt(0);
  const groupUnit = group?.charCodeAt(0) ?? -1;
  const groupUnits = SPACES.includes(groupUnit) ? SPACES : [groupUnit];
  const shift = POWERS_OF_TEN.indexOf(multiplier);

  return (text) => {
    const negative = text.charCodeAt(0) === MINUS;
    const start = negative ? 1 : Math.max(0, matchExactly(text, 0, affixes.prefix));
    const suffixStart = Math.max(start, text.length - affixes.suffix.length);
    const end = matchExactly(text, suffixStart, affixes.suffix) < 0 ? text.length : suffixStart;

    /** All the digits, as one integer. */
    let whole = 0;
    let fractionStart: number | undefined;
    /** Where the current group must end, once there has been a separator. */
    let groupEnd: number | undefined;
    for (let index = start; index < end; index++) {
      const unit = text.charCodeAt(index);
      if (isAsciiDigit(unit)) {
        whole = whole * 10 + (unit - ZERO);
        continue;
      }
      const endsGroup = groupEnd === undefined ? index > start : index === groupEnd;
      if (fractionStart !== undefined || !endsGroup) return undefined;
      if (unit === decimalUnit) {
        fractionStart = index + 1;
        continue;
      }
      const isBadFirstGroup = groupEnd === undefined && (whole === 0 || index - start > GROUP_SIZE);
      if (isBadFirstGroup || !groupUnits.includes(unit)) return undefined;
      groupEnd = index + 1 + GROUP_SIZE;
    }

    const isComplete = fractionStart !== undefined || (groupEnd === undefined ? end > start : groupEnd === end);
    const places = shift + end - (fractionStart ?? end);
    if (!isComplete || whole > Number.MAX_SAFE_INTEGER || places >= POWERS_OF_TEN.length) return undefined;
    // Both are exact, so the one division rounds correctly.
    const magnitude = whole / POWERS_OF_TEN[places]!;
    return negative ? -magnitude : magnitude;
  };
}
