import type { ArgumentNode } from '@x/message-format';
import { DATE_TYPE } from '../read/nodes.js';
import type { Fault } from '../report/finding.js';
import type { RuleName } from '../report/rules.js';
import { quote } from '../report/wording.js';
import { maskQuotations } from './literals.js';

/** A run of one letter in a date pattern. */
interface Field {
  readonly run: string;
  readonly letter: string;
  readonly start: number;
  /** The text between the field before and this one. */
  readonly lead: string;
}

interface Mistake {
  readonly rule: RuleName;
  /** What the letters mean, after their name. */
  readonly effect: string;
  /** The letter that was meant. */
  readonly letter: string;
  /** Present if there is another mend, so that none is safe. */
  readonly otherwise?: string;
}

const NAMED_STYLE = /^\s*(::|(short|medium|long|full)\s*$)/i;
/** A run of one letter beyond ASCII that is no part of a word, or a Cyrillic or Greek M between two separators. */
const FOREIGN_FIELD = /(?<![^\P{L}A-Za-z])([^\P{L}A-Za-z])\1{1,9}(?![^\P{L}A-Za-z]|\p{M})|(?<=[./-])[МΜ](?=[./-])/u;
const HOURS = 'HhKk';

/** Letters of a date pattern that are valid, and are almost always mistaken for others. */
export function checkDateLetters({ type, style, styleStart }: ArgumentNode, pattern: string): Fault[] {
  if (!DATE_TYPE.test(type) || NAMED_STYLE.test(style)) return [];
  // Inside a choice the style has lost a layer of quoting, and a named style stands elsewhere.
  const isAsWritten = pattern.startsWith(style, styleStart);
  const fields = listFields(style);
  const letters = new Set(fields.map(({ letter }) => letter));

  const localized = findLocalizedLetters(style, fields);
  if (localized) return [{ ...localized, offset: styleStart + localized.offset }];

  const mistakes = fields.map((field, index) => mistakeOf(field, fields[index - 1], fields[index + 1], letters));
  // In `yyyy (YYYY)` the year is there already, so the other letter may be meant.
  const soundLetters = new Set(fields.filter((_field, index) => !mistakes[index]).map(({ letter }) => letter));
  return fields.flatMap((field, index): Fault | [] => {
    const mistake = mistakes[index];
    if (!mistake) return [];
    const { rule, effect, letter, otherwise } = mistake;
    const start = styleStart + field.start;
    const text = letter.repeat(field.run.length);
    const isSafe = isAsWritten && !otherwise && !soundLetters.has(letter);
    const splices = isSafe ? [{ start, end: start + text.length, text }] : undefined;
    const mend = otherwise ? `Write ${text}, or ${otherwise}` : `Write ${text}`;
    return { rule, message: `${field.run} ${effect}`, mend, offset: start, splices };
  });
}

/** The letters that a language's own software shows, and that a translator took for Java's. The offset is in the style. */
function findLocalizedLetters(style: string, fields: readonly Field[]): (Fault & { offset: number }) | undefined {
  const mend = "Write y for the year, M for the month and d for the day, which are Java's letters in every language";
  const rule = 'localized-date';
  const unquoted = maskQuotations(style, ' ');
  const foreign = FOREIGN_FIELD.exec(unquoted) ?? (fields.length === 0 ? /\p{L}+/u.exec(unquoted) : null);
  if (foreign)
    return {
      rule,
      message: `${quote(foreign[0])} is no field of a date, so it is printed as it is`,
      mend,
      offset: foreign.index,
    };

  if (fields.some(({ letter }) => 'yY'.includes(letter))) return undefined;
  const hasHour = fields.some(({ letter }) => HOURS.includes(letter));
  const year = fields.find(({ letter, run, lead }, index) => {
    if (letter !== 'a' || run.length < 2) return false;
    const [before, after] = [fields[index - 1], fields[index + 1]];
    const isInDate =
      (/[dM]/.test(before?.letter ?? '') && /^[./-]$/.test(lead)) ||
      (after?.letter === 'M' && /^[./-]$/.test(after.lead));
    return isInDate || !hasHour;
  });
  return year && { rule, message: `${year.run} is AM or PM, and not the year`, mend, offset: year.start };
}

function listFields(style: string): Field[] {
  const unquoted = maskQuotations(style, ' ');
  let end = 0;
  return [...unquoted.matchAll(/([A-Za-z])\1*/g)].map(({ 0: run, index }) => {
    const lead = unquoted.slice(end, index);
    end = index + run.length;
    return { run, letter: run[0]!, start: index, lead };
  });
}

function mistakeOf(
  field: Field,
  before: Field | undefined,
  after: Field | undefined,
  letters: ReadonlySet<string>,
): Mistake | undefined {
  const has = (some: string): boolean => [...some].some((letter) => letters.has(letter));
  const is = (other: Field | undefined, some: string): boolean => other !== undefined && some.includes(other.letter);
  const isMinute = (): boolean => is(before, HOURS) || is(after, 's');
  const isBesideDay = (): boolean => is(before, 'dDyY') || is(after, 'dDyY');

  switch (field.letter) {
    case 'Y':
      if (!has('MLd') || has('w')) return undefined;
      return {
        rule: 'week-year',
        effect: 'is the year of the week, which differs from the year around 1 January',
        letter: 'y',
      };
    case 'D':
      if (!has('ML') || has('d')) return undefined;
      return {
        rule: 'day-of-year',
        effect: 'is the day of the year, so 1 February is 32',
        letter: 'd',
        ...(field.run.length > 2 && { otherwise: 'switch this rule off if you mean that' }),
      };
    case 'h':
    case 'K':
      if (has('aB')) return undefined;
      return {
        rule: 'twelve-hour',
        effect: 'counts twelve hours, and nothing here tells morning from afternoon',
        letter: 'H',
        otherwise: 'add a for AM and PM',
      };
    case 'm':
      if (isMinute() || !isBesideDay()) return undefined;
      return { rule: 'minute-for-month', effect: 'is the minute, and stands here in a date', letter: 'M' };
    case 'M': {
      // In `HH'h' MM/dd` the hour only happens to come before the month.
      const startsDate = is(after, 'dDyY') && field.lead !== ':';
      if (field.run.length > 2 || !isMinute() || startsDate) return undefined;
      return { rule: 'month-for-minute', effect: 'is the month, and stands here in a time', letter: 'm' };
    }
    default:
      return undefined;
  }
}
