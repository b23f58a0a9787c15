import type { StockPatterns } from '../data/dates.js';
import { stockPattern } from '../data/stock-pattern.js';
import { type DatePattern, isNamed } from '../pattern/model.js';
import { parseDatePattern } from '../pattern/parse.js';
import { piecesOf } from './gap.js';

/** A few of CLDR's stock patterns have the year of a week date by mistake. */
export function withPlainYear({ fields, tail }: DatePattern): DatePattern {
  return { fields: fields.map((field) => (field.letter === 'Y' ? { ...field, letter: 'y' } : field)), tail };
}

/** The words between the long date and the long time, such as `at`. Versions of CLDR have them in other styles too. */
export function joinersOf(patterns: StockPatterns, digits: readonly string[]): string[] {
  const wordsOf = (pattern: string): string[] => {
    const { fields, tail } = parseDatePattern(pattern);
    return piecesOf([...fields.map(({ lead }) => lead), tail].join(' '), digits).filter((piece) =>
      /\p{L}/u.test(piece),
    );
  };
  const own = [...wordsOf(patterns.date.long), ...wordsOf(patterns.time.long)];
  return wordsOf(stockPattern(patterns, 'long', 'long')).filter((word) => !own.includes(word));
}

/** Whether two patterns have their numbers in one order, so that no text is one date by one and another by the other. */
export function haveSameOrder(one: DatePattern, other: DatePattern): boolean {
  const orderOf = ({ fields }: DatePattern): string => {
    const numbers = fields.filter((field) => !isNamed(field) && 'yMLd'.includes(field.letter));
    return numbers.map(({ letter }) => letter).join('');
  };
  return orderOf(one) === orderOf(other);
}
