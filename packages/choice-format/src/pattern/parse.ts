import { checkPattern, excerpt, PatternError } from '@x/base';
import { adjacentDouble } from '../adjacent-double.js';
import { readLimit } from './limit.js';
import type { Choice } from './model.js';

/** Some text without its quoting, and the offset of what ended it. */
interface Stretch {
  readonly text: string;
  readonly end: number;
}

/**
 * Parses a choice pattern, or the one between `from` and `to` of a message. There may be no choice in it.
 * `0#none|0<some` gives the limits 0 and 5e-324.
 */
export function parseChoices(pattern: string, from = 0, to?: number): Choice[] {
  checkPattern(pattern);
  const end = to ?? pattern.length;
  const choices: Choice[] = [];
  let start = from;
  let index = from;
  let limitText = '';
  while (index < end) {
    const head = readUntil('#<≤|', pattern, index, end);
    // Java quirk: a last limit without a text is dropped.
    if (head.end === end) break;
    const sign = pattern[head.end]!;
    limitText += head.text;
    index = head.end + 1;

    // Java quirk: a bar inside a limit is skipped.
    if (sign !== '|') {
      const limits = parseLimit(limitText, sign, choices.at(-1), pattern, start);
      const body = readUntil('|', pattern, index, end);
      choices.push({ ...limits, text: body.text, start, textStart: index, end: body.end });
      limitText = '';
      index = body.end + 1;
    }
    if (!limitText) start = index;
  }
  return choices;
}

/** Reads up to one of `stops` that is not quoted, or to `end`, even inside quotes. */
function readUntil(stops: string, pattern: string, start: number, end: number): Stretch {
  let text = '';
  let isQuoted = false;
  for (let index = start; index < end; index++) {
    const char = pattern[index]!;
    if (char !== "'") {
      if (!isQuoted && stops.includes(char)) return { text, end: index };
      text += char;
    } else if (index + 1 < end && pattern[index + 1] === "'") {
      text += char;
      index++;
    } else {
      isQuoted = !isQuoted;
    }
  }
  return { text, end };
}

function parseLimit(
  text: string,
  relation: string,
  last: Choice | undefined,
  pattern: string,
  offset: number,
): Pick<Choice, 'limit' | 'writtenLimit' | 'exclusive'> {
  const writtenLimit = readLimit(text);
  if (writtenLimit === undefined) {
    const reason = `Expected a number before "${relation}", found ${text ? excerpt(text) : 'nothing'}`;
    throw new PatternError(text ? 'BAD_CHOICE_LIMIT' : 'MISSING_CHOICE_LIMIT', reason, pattern, offset);
  }
  // Java quirk: "-∞<" includes -∞, and "∞<" includes ∞.
  const exclusive = relation === '<' && Number.isFinite(writtenLimit);
  const limit = exclusive ? adjacentDouble(writtenLimit) : writtenLimit;
  if (last && limit <= last.limit) {
    const reason = `Expected limits in ascending order, found ${excerpt(text + relation)} after ${last.limit}`;
    throw new PatternError('CHOICE_LIMITS_NOT_ASCENDING', reason, pattern, offset);
  }
  return { limit, writtenLimit, exclusive };
}
