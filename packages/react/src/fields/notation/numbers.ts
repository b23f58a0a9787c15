import { ParseError } from '@x/format';
import {
  createNumberFormatter,
  createNumberParser,
  type NumberFormatter,
  type NumberFormatterOptions,
  type NumberParser,
} from '@x/number-format';
import type { FieldErrorKind } from '../field.js';
import type { Notation, ParseResult } from './notation.js';

const KINDS: Readonly<Record<string, FieldErrorKind>> = {
  AMBIGUOUS_NUMBER: 'ambiguous',
  UNEXPECTED_FRACTION: 'notWhole',
  NUMBER_TOO_LARGE: 'tooManyDigits',
  TOO_MANY_DIGITS: 'tooManyDigits',
};

const GROUP_SIZE = 3;

export function numberNotation(options: NumberFormatterOptions): Notation<number> {
  const format = createNumberFormatter(options);
  const parser = createNumberParser(options);
  return {
    expected: 'a number',
    isValue: (value) => typeof value === 'number',
    show: (value) => (Number.isFinite(value) ? showAllDigits(value, options, parser) : format(value)),
    submit: (value) => (Number.isFinite(value) ? plainDecimal(value) : ''),
    example: format(isShare(format) ? 0.125 : 1234.5),
    tryParse: (text) => parseExactly(text, parser),
    isPartial: parser.isPartial,
    kindOf: ({ code }) => KINDS[code],
  };
}

function isShare(format: NumberFormatter): boolean {
  return format.toParts(1).some(({ type }) => type === 'percentSign' || type === 'perMilleSign');
}

/** With more fraction digits than the format has, if the value needs them: 1.239 by `0.00` is not shown as 1.24. */
function showAllDigits(value: number, options: NumberFormatterOptions, parser: NumberParser): string {
  // As a double, 0.07 would become 7.000000000000001 percent.
  const decimal = String(value);
  const exactly = (fractionDigits: number | undefined): string | undefined => {
    const [up, down] = (['UP', 'DOWN'] as const).map((roundingMode) =>
      createNumberFormatter({ ...options, fractionDigits, roundingMode })(decimal),
    );
    if (up !== down) return undefined;
    // In Khmer, `1.239%` is what the JDK writes for 1239 percent, and `1.2390%` is not.
    const read = parser.tryParse(up!);
    return read.ok && read.value !== value && fractionDigits === GROUP_SIZE ? undefined : up;
  };
  let text = exactly(options.fractionDigits);
  for (let count = 1; text === undefined; count++) text = exactly(count);
  return text;
}

/** A double would change the last digits of 12345678901234567891. */
function parseExactly(text: string, parser: NumberParser): ParseResult<number> {
  const result = parser.tryParse(text);
  if (!result.ok || significantDigits(parser.exact(text)) === significantDigits(String(result.value))) return result;
  const reason = `Expected no more digits than a number holds, found some that it would change to ${result.value}`;
  return { ok: false, error: new ParseError('TOO_MANY_DIGITS', reason, text, 0) };
}

/** `-0.01250e7` has `125`. */
function significantDigits(decimal: string): string {
  const digits = decimal.replace(/e.*|\D/g, '');
  return /[1-9](?:\d*[1-9])?/.exec(digits)?.[0] ?? '';
}

/** Without the exponent that JavaScript writes from 1e21 up and below 1e-6. */
function plainDecimal(value: number): string {
  const [mantissa = '', exponent] = String(value).split('e');
  if (exponent === undefined) return mantissa;
  const sign = value < 0 ? '-' : '';
  const digits = significantDigits(mantissa);
  const power = Number(exponent);
  return sign + (power > 0 ? digits.padEnd(power + 1, '0') : `0.${'0'.repeat(-power - 1)}${digits}`);
}
