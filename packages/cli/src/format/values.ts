import { createDateParser } from '@x/date-format';
import { ParseError } from '@x/format';
import { UsageError } from '../terminal/mistake.js';

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$|^[+-]?Infinity$|^NaN$/i;
const ISO_8601 = /^\d{4}-\d\d-\d\d(?:([T ])\d\d:\d\d(:\d\d(\.\d{1,3})?)?(Z|[+-]\d\d:\d\d)?)?$/;

/** The shell has only text, so the way that the pattern uses an argument says what the text stands for. */
export function readValue(name: string, text: string, kinds: ReadonlySet<string>, timeZone?: string): unknown {
  const refuse = (expected: string): never => {
    throw new UsageError(`Argument ${name} must be ${expected}, but is ${JSON.stringify(text)}`);
  };
  if (kinds.has('integer'))
    return (/^[+-]?\d+$/.test(text.trim()) ? readNumber(text.trim()) : undefined) ?? refuse('a whole number');
  if (kinds.has('float')) return Number(readNumber(text.trim()) ?? refuse('a number such as 1234.5'));
  if (kinds.has('number')) return readNumber(text.trim()) ?? refuse('a number such as 1234.5');
  if (kinds.has('date')) {
    return readDate(text.trim(), timeZone) ?? refuse('a date that exists, such as 2025-04-30 or 2025-04-30T14:05:00Z');
  }
  if (kinds.has('list')) return text.split(',').map((item) => item.trim());
  if (kinds.has('select') || kinds.has('character')) return text;
  if (kinds.has('boolean')) return text === 'true' || text === 'false' ? text === 'true' : refuse('true or false');

  // Only a number's own spelling counts as one, so 007 and 1.50 stay as they are.
  const number = readNumber(text);
  return String(number) === text ? number : (/^"(.*)"$/s.exec(text)?.[1] ?? text);
}

function readNumber(text: string): number | bigint | undefined {
  if (!NUMBER.test(text)) return undefined;
  const number = Number(text);
  if (Number.isNaN(number) && text !== 'NaN') return undefined;
  return /^[+-]?\d+$/.test(text) && !Number.isSafeInteger(number) ? BigInt(text) : number;
}

function readDate(text: string, timeZone: string | undefined): Date | undefined {
  if (text === 'now') return new Date();
  const match = ISO_8601.exec(text);
  if (!match) return undefined;

  const [, separator, seconds, fraction, offset] = match;
  const time = `'${separator}'HH:mm${seconds ? ':ss' : ''}${fraction ? '.SSS' : ''}${offset ? 'XXX' : ''}`;
  const parse = createDateParser({ pattern: `yyyy-MM-dd${separator ? time : ''}`, locale: 'en-US', timeZone });
  try {
    // SSS counts milliseconds, so .5 must become .500.
    return parse(fraction ? text.replace(fraction, fraction.padEnd(4, '0')) : text);
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}
