import { checkPattern, excerpt } from '@x/base';
import { PatternError } from '@x/format';
import { adjacentDouble } from '../adjacent-double.js';
import { readLimit } from './limit.js';
import type { Choice } from './model.js';

/**
 * Parses a choice pattern, or the one between `from` and `to` of a message. There may be no choice in it.
 * `0#none|0<some` gives the limits 0 and 5e-324.
 */
export function parseChoices(pattern: string, from = 0, to?: number): Choice[] {
  checkPattern(pattern);
  to ??= pattern.length;
  const choices: Choice[] = [];
  let start = from;
  let quoted = false;
  /** The unquoted text of the limit, and once that has been read, of the choice. */
  let text = '';
  let head: Pick<Choice, 'limit' | 'textStart'> | undefined;

  // The end of the pattern counts as a last bar, even inside quotes.
  for (let index = from; index <= to; index++) {
    const char = pattern[index]!;
    if (index === to || (char === '|' && !quoted)) {
      // Java quirk: a bar in a limit is skipped, and a last limit without a text is dropped.
      if (head) {
        choices.push({ limit: head.limit, text, start, textStart: head.textStart, end: index });
        text = '';
        head = undefined;
      }
      if (!text) start = index + 1;
    } else if (char === "'") {
      if (index + 1 < to && pattern[index + 1] === "'") text += pattern[index++];
      else quoted = !quoted;
    } else if (quoted || head || !'#<≤'.includes(char)) {
      text += char;
    } else {
      head = { limit: parseLimit(text, char, choices.at(-1), pattern, start), textStart: index + 1 };
      text = '';
    }
  }
  return choices;
}

function parseLimit(text: string, relation: string, last: Choice | undefined, pattern: string, offset: number): number {
  let limit = readLimit(text);
  if (limit === undefined) {
    const reason = `Expected a number before "${relation}", found ${text ? excerpt(text) : 'nothing'}`;
    throw new PatternError(text ? 'BAD_CHOICE_LIMIT' : 'MISSING_CHOICE_LIMIT', reason, pattern, offset);
  }
  // Java quirk: "-∞<" includes -∞.
  if (relation === '<' && limit > -Infinity) limit = adjacentDouble(limit);
  if (last && limit <= last.limit) {
    const reason = `Expected limits in ascending order, found ${excerpt(text + relation)} after ${last.limit}`;
    throw new PatternError('CHOICE_LIMITS_NOT_ASCENDING', reason, pattern, offset);
  }
  return limit;
}
