import type { TextWidth } from '../locale-data/dates/dates.js';

/** SimpleDateFormat's letters. A letter's index is its `DateFormat.*_FIELD` constant, up to `z`. */
export const PATTERN_LETTERS = 'GyMdkHmsSEDFwWahKzZYuXL';

/** A run of one letter, with the literal text that leads up to it: `' at 'HH` is `{ lead: ' at ', letter: 'H', count: 2 }`. */
export interface PatternField {
  readonly lead: string;
  readonly letter: string;
  readonly count: number;
}

export interface DatePattern {
  readonly fields: readonly PatternField[];
  /** The literal text after the last field. */
  readonly tail: string;
}

/** The part type of each of {@link PATTERN_LETTERS}: Intl's, where Intl has the field. */
const PART_TYPES: Readonly<Record<string, string>> = {
  G: 'era',
  y: 'year',
  M: 'month',
  d: 'day',
  k: 'hour',
  H: 'hour',
  m: 'minute',
  s: 'second',
  S: 'fractionalSecond',
  E: 'weekday',
  D: 'dayOfYear',
  F: 'weekdayInMonth',
  w: 'weekOfYear',
  W: 'weekOfMonth',
  a: 'dayPeriod',
  h: 'hour',
  K: 'hour',
  z: 'timeZoneName',
  Z: 'timeZoneName',
  Y: 'weekYear',
  u: 'weekday',
  X: 'timeZoneName',
  L: 'month',
};

export function partTypeOf(letter: string): string {
  return PART_TYPES[letter]!;
}

/** A name is long from four letters on. */
export function widthOf({ count }: PatternField): TextWidth {
  return count > 3 ? 'long' : 'short';
}

/** Whether a field shows the name of an era, a month, a weekday or a half of the day. */
export function isNamed({ letter, count }: PatternField): boolean {
  return 'GEa'.includes(letter) || ('ML'.includes(letter) && count > 2);
}

/** Whether a field shows another value in another calendar. A weekday does not. */
export function dependsOnCalendar({ letter }: PatternField): boolean {
  return 'GyYMLdDFwW'.includes(letter);
}

/** Binds each field, and those that are alike only once, so that a huge pattern stays small. `alone`: there is no other. */
export function bindFields<Bound>(
  fields: readonly PatternField[],
  bind: (field: PatternField, alone: boolean) => Bound,
): Bound[] {
  const known: Record<string, Bound> = {};
  const alone = fields.length === 1;
  return fields.map((field) => (known[`${field.letter}${field.count} ${field.lead}`] ??= bind(field, alone)));
}
