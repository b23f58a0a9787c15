import type { StockPatterns } from '../../locale-data/dates/dates.js';
import { stockPattern } from '../../locale-data/dates/stock-pattern.js';
import { type DatePattern, isNamed } from '../../patterns/model.js';
import { parseDatePattern } from '../../patterns/parse.js';
import { piecesOf } from './gap.js';

/** A few of CLDR's stock patterns have the year of a week date by mistake. */
export function withPlainYear({ fields, tail }: DatePattern): DatePattern {
  return { fields: fields.map((field) => (field.letter === 'Y' ? { ...field, letter: 'y' } : field)), tail };
}

/**
 * The words that the long style has around its date and its time, such as `at`, with their dots. Versions of CLDR differ
 * on which of the other styles have them.
 */
export function longStyleWords(patterns: StockPatterns, digits: readonly string[]): string[] {
  const { fields, tail } = parseDatePattern(stockPattern(patterns, 'long', 'long'));
  const literals = [...fields.map(({ lead }) => lead), tail].filter((literal) => /\p{L}/u.test(literal));
  return piecesOf(literals.join(' '), digits);
}

/** Whether two patterns have their numbers in one order, so that no text is one date by one and another by the other. */
export function haveSameOrder(one: DatePattern, other: DatePattern): boolean {
  const orderOf = ({ fields }: DatePattern): string => {
    const numbers = fields.filter((field) => !isNamed(field) && 'yMLd'.includes(field.letter));
    return numbers.map(({ letter }) => letter).join('');
  };
  return orderOf(one) === orderOf(other);
}
