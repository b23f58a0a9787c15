import { DAY_MS, monthStart } from '../calendar/days.js';
import type { Reckoning } from '../calendar/fields.js';
import { type DatePattern, isNamed } from '../pattern/model.js';
import { utilInstant } from '../zone/wall-time.js';
import { utilOffset } from '../zone/zone.js';
import type { ReadDate } from './date.js';

/** Gives what the full reader would in any mode, or `undefined` where it takes the full reader to know. */
export type FastDateReader = (text: string, index: number, reckoning: Reckoning) => ReadDate | undefined;

const LETTERS = 'yMdHmsS';
const LIMITS = [9999, 12, 31, 23, 59, 59, 999];

/**
 * The commonest reading, with no fields to resolve: a Gregorian date that exists, in plain ASCII numbers, by a pattern
 * such as `yyyy-MM-dd HH:mm:ss`. A pattern of another kind gives `undefined`.
 */
export function bindFastDateReader({ fields, tail }: DatePattern): FastDateReader | undefined {
  const slots = fields.map((field) => (isNamed(field) ? -1 : LETTERS.indexOf(field.letter)));
  if (slots.includes(-1) || new Set(slots).size < slots.length) return undefined;
  const leads = fields.map(({ lead }) => lead);
  // As in the full reader, a number that another follows at once has as many digits as letters.
  const widths = fields.map(({ count }, index) => (leads[index + 1] === '' ? count : 0));

  return (text, index, { zone, rules }) => {
    const values = [1970, 1, 1, 0, 0, 0, 0];
    for (let field = 0; field < slots.length; field++) {
      const lead = leads[field]!;
      for (let at = 0; at < lead.length; at++) if (text.charCodeAt(index++) !== lead.charCodeAt(at)) return undefined;
      const start = index;
      const width = widths[field]!;
      const end = width ? start + width : Math.min(text.length, start + 5);
      let value = 0;
      for (; index < end; index++) {
        const digit = text.charCodeAt(index) - 0x30;
        if (!(digit >= 0 && digit <= 9)) break;
        value = value * 10 + digit;
      }
      const slot = slots[field]!;
      if (index === start || value > LIMITS[slot]! || (width ? index < end : mayGoOn(text, index))) return undefined;
      values[slot] = value;
    }
    if (tail && !text.startsWith(tail, index)) return undefined;

    const [year, month, day] = [values[0]!, values[1]!, values[2]!];
    const epochDay = monthStart(year, month - 1) + day - 1;
    // Years of fewer digits may stand for others.
    if (year < 1000 || !month || !day || (day > 28 && epochDay >= monthStart(year, month))) return undefined;
    if (rules.type !== 'gregory' || epochDay - 366 < rules.changeDay) return undefined;
    const wall = epochDay * DAY_MS + ((values[3]! * 60 + values[4]!) * 60 + values[5]!) * 1000 + values[6]!;
    const millis = zone.hostId ? utilInstant(zone, wall) : wall - zone.offsetAt(wall);
    // A time in a daylight-saving gap does not read back.
    return millis + utilOffset(zone, millis) === wall
      ? { millis, end: index + tail.length, zone: undefined }
      : undefined;
  };
}

/** Whether the full reader might take what follows a number as more of it: a digit of any script, or an exponent. */
function mayGoOn(text: string, index: number): boolean {
  if (index >= text.length) return false;
  const unit = text.charCodeAt(index);
  return unit > 0x7f || unit === 0x45 || (unit >= 0x30 && unit <= 0x39);
}
