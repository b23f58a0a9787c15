// Offsets from UTC as text, in both directions. They are in seconds here, and their digits are always ASCII.
import { outOfRange } from '@x/base';

/** An `optional` unit is written unless it and the units after it are zero. */
type Presence = 'never' | 'optional' | 'always';

export interface OffsetLayout {
  /** Whether the hour always has two digits. */
  readonly isHourPadded: boolean;
  readonly minutes: Presence;
  readonly seconds: Presence;
  readonly separator: string;
  /** Stands for the offset zero. */
  readonly zero: string;
}

/** An offset that stands in a text, and the index after it. */
export interface OffsetMatch {
  readonly seconds: number;
  readonly end: number;
}

const PATTERN = /^\+(HH?)(?:(:?)(mm|MM)(?:\2(ss|SS))?)?$/;

/** `pattern` is as `appendOffset` takes it: capitals are always written, as in `+HH:MM:ss`. */
export function offsetLayout(pattern: string, zero: string): OffsetLayout {
  const [, hours, separator = '', minutes, seconds] = PATTERN.exec(pattern) ?? [];
  if (!hours || (minutes === 'mm' && seconds === 'SS')) {
    throw outOfRange('pattern', 'an offset pattern such as +HH:MM, +HHmm or +H:MM:ss', pattern);
  }
  return { isHourPadded: hours === 'HH', minutes: presenceOf(minutes), seconds: presenceOf(seconds), separator, zero };
}

function presenceOf(letters: string | undefined): Presence {
  if (!letters) return 'never';
  return letters === letters.toUpperCase() ? 'always' : 'optional';
}

export const ISO_OFFSET: OffsetLayout = /* @__PURE__ */ offsetLayout('+HH:MM:ss', 'Z');
/** As {@link ISO_OFFSET}, with digits for zero too. */
export const NUMERIC_OFFSET: OffsetLayout = /* @__PURE__ */ offsetLayout('+HH:MM:ss', '+00:00');

export function writeOffset(offset: number, layout: OffsetLayout): string {
  const size = Math.trunc(Math.abs(offset));
  const hours = Math.trunc(size / 3600);
  const minutes = layout.minutes === 'never' ? 0 : Math.trunc(size / 60) % 60;
  const seconds = layout.seconds === 'never' ? 0 : size % 60;
  if (hours + minutes + seconds === 0) return layout.zero;

  let text = (offset < 0 ? '-' : '+') + (layout.isHourPadded ? twoDigits(hours) : hours);
  if (layout.minutes === 'always' || minutes + seconds > 0) text += layout.separator + twoDigits(minutes);
  if (layout.seconds === 'always' || seconds > 0) text += layout.separator + twoDigits(seconds);
  return text;
}

function twoDigits(value: number): string {
  return `${value}`.padStart(2, '0');
}

/** Matches a signed offset, with the groups sign, hours, minutes and seconds. It is sticky. */
export function offsetGrammar({ isHourPadded, minutes, seconds, separator }: OffsetLayout): RegExp {
  const unit = (digits: string, presence: Presence, rest = ''): string =>
    presence === 'never' ? '' : `(?:${separator}(${digits})${rest})${presence === 'optional' ? '?' : ''}`;
  // Java quirk: a padded hour is read up to 59, and an unpadded one up to 99. The range is checked afterwards.
  if (isHourPadded) return RegExp(`([+-])([0-5]\\d)${unit('[0-5]\\d', minutes, unit('[0-5]\\d', seconds))}`, 'y');
  if (separator) return RegExp(`([+-])(\\d\\d|\\d(?!\\d))${unit('[0-5]\\d', minutes, unit('[0-5]\\d', seconds))}`, 'y');
  // In a run of digits the hour is what the other units leave: +530 is 05:30.
  const smaller = unit('[0-5]\\d', minutes, unit('[0-5]\\d', seconds));
  const mostDigits = 2 + (minutes === 'never' ? 0 : 2) + (seconds === 'never' ? 0 : 2);
  // The match ends where the digits end, or at the layout's full length.
  return RegExp(`([+-])(\\d\\d??)${smaller}(?:(?!\\d)|(?<=\\d{${mostDigits}}))`, 'y');
}

/** The offset at `index`. Its units may be past their ranges, as far as `grammar` lets them. */
export function matchOffset(text: string, index: number, grammar: RegExp): OffsetMatch | undefined {
  grammar.lastIndex = index;
  const match = grammar.exec(text);
  if (!match) return undefined;
  const [whole, sign, hours = 0, minutes = 0, seconds = 0] = match;
  const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  // -00:00 is 0, and not -0.
  return { seconds: sign === '-' && size > 0 ? -size : size, end: index + whole.length };
}
