import { excerpt } from '@x/base';
import { type Reading, toDecimalString, withoutMultiplier } from '../read/reading.js';

/** Why a text is no number. */
export interface Fault {
  readonly code: string;
  readonly expected: string;
  readonly offset: number;
  /** More typing at the end could mend it. */
  readonly isPartial: boolean;
}

export function isFault(result: Reading | Fault): result is Fault {
  return 'code' in result;
}

export function isAmbiguity(result: Reading | Fault): boolean {
  return isFault(result) && result.code === 'AMBIGUOUS_NUMBER';
}

/** The fault of a text that can mean both, or `undefined` if they are one number. */
export function ambiguityOf(one: Reading, other: Reading, offset: number, isPartial = false): Fault | undefined {
  if (isSameNumber(one, other)) return undefined;
  const [first, second] = [one, other].map((reading) => excerpt(toDecimalString(withoutMultiplier(reading))));
  const expected = `a number that cannot be both ${first} and ${second}`;
  return { code: 'AMBIGUOUS_NUMBER', expected, offset, isPartial };
}

function isSameNumber(one: Reading, other: Reading): boolean {
  const isZero = ({ digits }: Reading): boolean => !/[1-9]/.test(digits);
  if (isZero(one) && isZero(other)) return true;
  return one.negative === other.negative && one.digits === other.digits && one.exponent === other.exponent;
}
