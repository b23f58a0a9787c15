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
const PART_TYPES = /* @__PURE__ */ (
  'era year month day hour hour minute second fractionalSecond weekday dayOfYear weekdayInMonth weekOfYear ' +
  'weekOfMonth dayPeriod hour hour timeZoneName timeZoneName weekYear weekday timeZoneName month'
).split(' ');

export function partTypeOf(letter: string): string {
  return PART_TYPES[PATTERN_LETTERS.indexOf(letter)]!;
}

/** Whether a field shows the name of an era, a month, a weekday or a half of the day. */
export function isNamed({ letter, count }: PatternField): boolean {
  return (count > 2 ? 'GEaML' : 'GEa').includes(letter);
}

/** Binds each field, and those that are alike only once, so that a huge pattern stays small. `alone`: there is no other. */
export function bindFields<Bound>(
  fields: readonly PatternField[],
  bind: (field: PatternField, alone: boolean) => Bound,
): Bound[] {
  const known: Record<string, Bound> = {};
  return fields.map((field) => (known[field.letter + field.count] ??= bind(field, fields.length === 1)));
}
