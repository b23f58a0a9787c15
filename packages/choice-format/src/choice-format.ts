import { checkBoolean, checkFieldPosition, cloneAs, hashString, outOfRange, wrongType } from '@x/base';
import { type FieldPosition, Format, type ParsePosition, parseWith } from '@x/format';
import { adjacentDouble } from './adjacent-double.js';
import { choicesFromArrays } from './from-arrays.js';
import type { Range } from './pattern/model.js';
import { parseChoices } from './pattern/parse.js';
import { printChoices } from './pattern/print.js';
import { selectChoice } from './select.js';

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/**
 * Chooses a text by the range that a number falls in.
 *
 * `new ChoiceFormat('0#no files|1#one file|1<many files').format(3)` gives `'many files'`.
 */
export class ChoiceFormat extends Format {
  /** Replaced as a whole and never changed, so clones share it. */
  #choices: readonly Range[];

  constructor(pattern: string);
  /** `formats[i]` serves from `limits[i]` up to the next limit. */
  constructor(limits: readonly number[], formats: readonly string[]);
  /** ICU4C's form: a limit whose closure is `true` is itself left out of its range, as with `<`. */
  constructor(limits: readonly number[], closures: readonly boolean[], formats: readonly string[]);
  constructor(first: string | readonly number[], second?: unknown, third?: unknown) {
    super();
    this.#choices =
      Array.isArray(first) || second !== undefined
        ? choicesFromArrays(first, second, third)
        : parseChoices(first as string);
  }

  /** The least double above `value`, or with `positive` false the greatest below it. */
  static nextDouble(value: number, positive = true): number {
    if (typeof value !== 'number') throw wrongType('value', 'a number', value);
    checkBoolean('positive', positive);
    return adjacentDouble(value, positive);
  }

  /** The greatest double below `value`. */
  static previousDouble(value: number): number {
    return ChoiceFormat.nextDouble(value, false);
  }

  applyPattern(pattern: string): void {
    this.#choices = parseChoices(pattern);
  }

  toPattern(): string {
    return printChoices(this.#choices);
  }

  setChoices(limits: readonly number[], formats: readonly string[]): void;
  setChoices(limits: readonly number[], closures: readonly boolean[], formats: readonly string[]): void;
  setChoices(limits: unknown, second: unknown, third?: unknown): void {
    this.#choices = choicesFromArrays(limits, second, third);
  }

  /** The least number of each range: for `1<`, that is `nextDouble(1)`. */
  getLimits(): number[] {
    return this.#choices.map(({ limit }) => limit);
  }

  /**
   * As in ICU4C, `true` for each range that was given without its limit, as `1<` is. Since `getLimits` has the next
   * double there, the limit as it was given is `previousDouble` of that.
   */
  getClosures(): boolean[] {
    return this.#choices.map(({ exclusive }) => exclusive);
  }

  getFormats(): string[] {
    return this.#choices.map(({ text }) => text);
  }

  /**
   * A value below the first limit, and NaN, take the first text. A bigint, a `Decimal` or a decimal string counts as
   * the nearest double. The text has no fields, so `fieldPosition` is left alone.
   */
  format(value: number | bigint | string | { toNumber(): number }, fieldPosition?: FieldPosition): string {
    if (fieldPosition !== undefined) checkFieldPosition(fieldPosition);
    const choice = this.#choices[selectChoice(this.#choices, toDouble(value))];
    if (!choice) throw outOfRange('The number of choices', 'at least 1 to format a value', 0, 'NO_CHOICES');
    return choice.text;
  }

  /** The limit of the longest text that stands at the position; of two equal ones, the first. */
  parse(text: string): number;
  parse(text: string, position: ParsePosition): number | null;
  parse(text: string, position?: ParsePosition): number | null {
    return parseWith(text, position, 'the text of a choice', (source, cursor) => {
      const start = cursor.getIndex();
      let limit: number | null = null;
      let length = 0;
      for (const choice of start < 0 ? [] : this.#choices) {
        if (choice.text.length > length && source.startsWith(choice.text, start)) {
          limit = choice.limit;
          length = choice.text.length;
        }
      }
      if (length) cursor.setIndex(start + length);
      else cursor.setErrorIndex(start);
      return limit;
    });
  }

  parseObject(text: string, position?: ParsePosition): number | null {
    return this.parse(text, position!);
  }

  override clone(): this {
    const copy = cloneAs(this, ChoiceFormat as new (pattern: string) => unknown, '');
    copy.#choices = this.#choices;
    return copy;
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof ChoiceFormat) || other.constructor !== this.constructor) return false;
    const theirs = other.#choices;
    return (
      theirs.length === this.#choices.length &&
      this.#choices.every(({ limit, text }, at) => Object.is(limit, theirs[at]!.limit) && text === theirs[at]!.text)
    );
  }

  override hashCode(): number {
    return this.#choices.length ^ hashString(this.#choices.at(-1)?.text ?? '');
  }

  get [Symbol.toStringTag](): string {
    return 'ChoiceFormat';
  }

  override toString(): string {
    return `ChoiceFormat [pattern: "${this.toPattern()}"]\n`;
  }
}

function toDouble(value: unknown): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'bigint' || (typeof value === 'string' && DECIMAL.test(value))) return Number(value);
  const number = (value as { toNumber?(): unknown } | null | undefined)?.toNumber?.();
  if (typeof number !== 'number') throw wrongType('value', 'a number, a bigint or a decimal', value);
  return number;
}
