import { PatternError } from '@x/base';
import type { PatternField } from '../../patterns/model.js';

interface Mistake {
  readonly letter: string;
  readonly meaning: string;
  /** The letter that was meant, which differs only in its case. */
  readonly meant: string;
  /** `has` says whether the pattern has any of some letters. */
  readonly applies: (has: (letters: string) => boolean, field: PatternField, previous?: PatternField) => boolean;
}

const MISTAKES: readonly Mistake[] = [
  {
    letter: 'Y',
    meaning: 'the year of a week date',
    meant: 'y',
    // Without a weekday, a week date would overrule the day of the month.
    applies: (has) => !has('y') && (!has('w') || (has('d') && !has('Eu'))),
  },
  {
    letter: 'D',
    meaning: 'the day of the year',
    meant: 'd',
    applies: (has, { count }) => count === 2 && has('ML') && !has('d'),
  },
  {
    letter: 'm',
    meaning: 'the minute',
    meant: 'M',
    applies: (has) => has('y') && !has('MLHhKks'),
  },
  {
    letter: 'M',
    meaning: 'the month',
    meant: 'm',
    applies: (has, { lead, count }, previous) =>
      lead === ':' && count < 3 && !!previous && 'HhKk'.includes(previous.letter) && !has('m'),
  },
];

/** Refuses a pattern with a letter in the wrong case, such as `dd/MM/YYYY`, by which any text would be misread. */
export function checkLetterCase(pattern: string, fields: readonly PatternField[]): void {
  const present = new Set(fields.map(({ letter }) => letter));
  const has = (letters: string): boolean => [...letters].some((letter) => present.has(letter));
  for (const { letter, meaning, meant, applies } of MISTAKES) {
    const place = fields.findIndex((field, index) => field.letter === letter && applies(has, field, fields[index - 1]));
    if (place < 0) continue;
    const { count } = fields[place]!;
    const reason = `Expected ${meant.repeat(count)}, found ${letter.repeat(count)}, which is ${meaning}`;
    throw new PatternError('MISTAKEN_PATTERN_LETTER', reason, pattern, offsetOf(pattern, place));
  }
}

/** Where the pattern's field number `place` starts. */
function offsetOf(pattern: string, place: number): number {
  const runs = [...pattern.matchAll(/'[^']*'|([A-Za-z])\1*/g)].filter(([, letter]) => letter);
  return runs[place]!.index;
}
