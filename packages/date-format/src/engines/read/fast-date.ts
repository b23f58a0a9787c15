import { DAY_MS, monthStart } from '../../arithmetic/days.js';
import type { Reckoning } from '../../arithmetic/fields/fields.js';
import { utilInstant } from '../../arithmetic/zones/wall-time.js';
import { utilOffset } from '../../arithmetic/zones/zone.js';
import { type DatePattern, isNamed } from '../../patterns/model.js';

/** Gives what both full readers would, Java's and that of typed text, or `undefined` where it takes them to know. */
export type FastDateReader = (
  text: string,
  index: number,
  reckoning: Reckoning,
) => { readonly millis: number; readonly end: number } | undefined;

/** The fields that this reads. The other tables, and the values of a text, are in the same order. */
const LETTERS = 'yMdHmsS';
const LIMITS = [9999, 12, 31, 23, 59, 59, 999];
const FULL_WIDTHS = [4, 2, 2, 2, 2, 2, 3];

const ZERO = 0x30;
const NINE = 0x39;
const CAPITAL_E = 0x45;
const LAST_ASCII = 0x7f;

interface NumberField {
  readonly lead: string;
  /** The place of its letter in {@link LETTERS}. */
  readonly slot: number;
  readonly limit: number;
  readonly minDigits: number;
  readonly maxDigits: number;
  /** The next number follows at once. */
  readonly isAbutted: boolean;
}

/**
 * The commonest reading, with no fields to resolve: a Gregorian date that exists, in plain ASCII numbers, by a pattern
 * such as `yyyy-MM-dd HH:mm:ss`. A pattern of another kind gives `undefined`.
 */
export function bindFastDateReader(pattern: DatePattern): FastDateReader | undefined {
  const fields = numberFieldsOf(pattern);
  if (!fields) return undefined;
  const { tail } = pattern;
  // Every text sets the same slots, so one array serves for all.
  const values = [1970, 1, 1, 0, 0, 0, 0];

  return (text, start, reckoning) => {
    let index = start;
    for (let place = 0; place < fields.length; place++) {
      const { lead, slot, limit, minDigits, maxDigits, isAbutted } = fields[place]!;
      for (let at = 0; at < lead.length; at++) {
        if (text.charCodeAt(index + at) !== lead.charCodeAt(at)) return undefined;
      }
      const begin = index + lead.length;
      const end = Math.min(text.length, begin + maxDigits);
      let value = 0;
      for (index = begin; index < end; index++) {
        const unit = text.charCodeAt(index);
        if (unit < ZERO || unit > NINE) break;
        value = value * 10 + unit - ZERO;
      }
      if (index - begin < minDigits || value > limit || (!isAbutted && mayGoOn(text, index))) return undefined;
      values[slot] = value;
    }
    if (tail && !text.startsWith(tail, index)) return undefined;
    const millis = instantOf(values, reckoning);
    return millis === undefined ? undefined : { millis, end: index + tail.length };
  };
}

function numberFieldsOf({ fields }: DatePattern): NumberField[] | undefined {
  const numbers: NumberField[] = [];
  for (const [place, field] of fields.entries()) {
    const { lead, letter, count } = field;
    const slot = LETTERS.indexOf(letter);
    if (slot < 0 || isNamed(field) || numbers.some((earlier) => earlier.slot === slot)) return undefined;
    const maxDigits = FULL_WIDTHS[slot]!;
    const isAbutted = fields[place + 1]?.lead === '';
    const isInRun = isAbutted || (place > 0 && lead === '');
    // The full readers differ on numbers that run together, on years and on milliseconds, except in their full widths.
    if (isInRun && count !== maxDigits) return undefined;
    const minDigits = isInRun || letter === 'y' || letter === 'S' ? maxDigits : 1;
    numbers.push({ lead, slot, limit: LIMITS[slot]!, minDigits, maxDigits, isAbutted });
  }
  return numbers;
}

/** Whether a full reader might take what follows a number as more of it: a digit of any script, or an exponent. */
function mayGoOn(text: string, index: number): boolean {
  if (index >= text.length) return false;
  const unit = text.charCodeAt(index);
  return unit > LAST_ASCII || unit === CAPITAL_E || (unit >= ZERO && unit <= NINE);
}

function instantOf(values: readonly number[], { zone, rules }: Reckoning): number | undefined {
  const year = values[0]!;
  const month = values[1]!;
  const day = values[2]!;
  if (year === 0 || month === 0 || day === 0 || rules.type !== 'gregory') return undefined;
  const epochDay = monthStart(year, month - 1) + day - 1;
  const isInMonth = day <= 28 || epochDay < monthStart(year, month);
  const isWellAfterChange = epochDay - 366 >= rules.changeDay;
  if (!isInMonth || !isWellAfterChange) return undefined;

  const wall = epochDay * DAY_MS + ((values[3]! * 60 + values[4]!) * 60 + values[5]!) * 1000 + values[6]!;
  if (!zone.hostId && !zone.schedule) return wall - zone.offsetAt(wall);
  const millis = utilInstant(zone, wall);
  // A time in a daylight-saving gap does not read back.
  return millis + utilOffset(zone, millis) === wall ? millis : undefined;
}
