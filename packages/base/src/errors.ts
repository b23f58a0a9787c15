import { excerpt } from './describe.js';

/** An error of any class whose `code` stays the same from release to release. The message may change. */
export type CodedError<Base extends Error = Error> = Base & { readonly code: string };

export function typeError(message: string, code = 'WRONG_TYPE'): CodedError<TypeError> {
  return Object.assign(new TypeError(message), { code });
}

export function rangeError(message: string, code: string): CodedError<RangeError> {
  return Object.assign(new RangeError(message), { code });
}

/** A pattern that breaks its grammar. */
export class PatternError extends Error {
  override name = 'PatternError';
  declare readonly code: string;
  /** The message without the place, for tools that show the place themselves. */
  declare readonly reason: string;
  declare readonly pattern: string;
  /** Where the fault is, in UTF-16 units from the start of `pattern`. */
  declare readonly offset: number;

  /** `reason` says what was found and what was expected; the place is added to it. */
  constructor(code: string, reason: string, pattern: string, offset: number) {
    super(placed(reason, pattern, offset));
    Object.assign(this, { code, reason, pattern, offset });
  }
}

/** Text that does not hold the value that a format looks for. */
export class ParseError extends Error {
  override name = 'ParseError';
  declare readonly code: string;
  /** The message without the place, for tools that show the place themselves. */
  declare readonly reason: string;
  declare readonly text: string;
  /** Where the fault is, in UTF-16 units from the start of `text`. */
  declare readonly offset: number;

  /** `reason` says what was found and what was expected; the place is added to it. */
  constructor(code: string, reason: string, text: string, offset: number) {
    super(placed(reason, text, offset));
    Object.assign(this, { code, reason, text, offset });
  }

  getErrorOffset(): number {
    return this.offset;
  }
}

/** Input past one of the limits that keep time and memory bounded. */
export class LimitError extends Error {
  override name = 'LimitError';
  declare readonly code: string;
  /** The largest amount allowed. */
  declare readonly limit: number;

  /** `new LimitError('PATTERN_TOO_LONG', 'Pattern length 12', 10)` reads "Pattern length 12 is over the limit of 10". */
  constructor(code: string, found: string, limit: number) {
    super(`${found} is over the limit of ${limit}`);
    Object.assign(this, { code, limit });
  }
}

function placed(reason: string, source: string, offset: number): string {
  return `${reason} (at offset ${offset} of ${excerpt(source, offset)})`;
}
