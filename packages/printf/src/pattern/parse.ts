import { checkLimit, checkPattern, excerpt } from '@x/base';
import { MAX_DIGITS, PatternError } from '@x/format';
import { findRefusal } from './check.js';
import type { PrintfPattern, Specifier } from './model.js';
import { toSpecifier } from './specifier.js';

// Every part is optional, so that a match never backtracks far, and a fault is found where it is.
const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d*)(?:\.(\d+))?([tT](?=[a-zA-Z%]))?([^]?)/g;
const CONVERSION = /[bBhHsScCdoxXeEfgGaAn%]/;
const DATE_FIELD = /[HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc]/;
/** So a longer run of flags repeats one. */
const FLAG_COUNT = 8;
const MAX_INT = 0x7fffffff;

export function parsePrintf(text: string): PrintfPattern {
  checkPattern(text);
  const specifiers: Specifier[] = [];
  let end = 0;
  let nextInOrder = 0;
  let argument = -1;
  for (const match of text.matchAll(SPECIFIER)) {
    const [source, index, flags = '', width, precision, datePrefix, letter = ''] = match;
    const offset = match.index;
    const refuse = (code: string, reason: string): PatternError => new PatternError(code, reason, text, offset);

    if (!/[a-z%]/i.test(letter)) {
      const found = letter ? excerpt(letter) : 'the end of the pattern';
      throw refuse('UNKNOWN_CONVERSION', `Expected a conversion letter, found ${found}; write %% for a percent sign`);
    }
    if (index && !(+index > 0 && +index <= MAX_INT)) {
      throw refuse(
        'ILLEGAL_ARGUMENT_INDEX',
        `Expected an argument index from 1 to ${MAX_INT}, found ${excerpt(index)}`,
      );
    }
    const repeated = [...flags.slice(0, FLAG_COUNT + 1)].find((flag, at) => flags.indexOf(flag) < at);
    if (repeated) throw refuse('DUPLICATE_FLAG', `Found the flag "${repeated}" twice in one specifier`);
    if (!(datePrefix ? DATE_FIELD : CONVERSION).test(letter)) {
      throw refuse('UNKNOWN_CONVERSION', `There is no conversion %${datePrefix ?? ''}${letter}`);
    }

    const letters = (datePrefix ?? '') + letter;
    const takesArgument = letters !== '%' && letters !== 'n';
    // With <, the argument stays that of the specifier before.
    if (takesArgument && !flags.includes('<')) {
      argument = index ? Number(index) - 1 : nextInOrder;
      if (!index) nextInOrder++;
    }
    const specifier = toSpecifier({
      lead: text.slice(end, offset),
      source: source.length > 30 ? `%…${source.slice(-20)}` : source,
      offset,
      argument: takesArgument ? argument : -1,
      flags,
      width: width ? toSize('width', width) : 0,
      precision: precision ? toSize('precision', precision) : undefined,
      letters,
    });
    const refusal = findRefusal(specifier);
    if (refusal) throw refuse(...refusal);
    specifiers.push(specifier);
    end = offset + source.length;
  }
  return { text, specifiers, tail: text.slice(end) };
}

function toSize(name: string, digits: string): number {
  checkLimit('TOO_MANY_DIGITS', `A ${name} of`, +digits, MAX_DIGITS);
  return +digits;
}
