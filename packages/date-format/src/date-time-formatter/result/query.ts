import { checkType, ParseError } from '@x/base';
import type { ParsedDateTime } from './parsed-date-time.js';

/**
 * Makes a value of what a text said, or throws. It is a function, or a Temporal class such as `Temporal.PlainDate`,
 * which stands for its `from`.
 */
export type TemporalQuery<Result> = ((parsed: ParsedDateTime) => Result) | { from(item: never): Result };

/** What one of several queries gives. */
export type QueryResult<Query> = Query extends { from(item: never): infer Result }
  ? Result
  : Query extends (parsed: never) => infer Result
    ? Result
    : never;

type AnyQuery = ((parsed: never) => unknown) | { from(item: never): unknown };

export function checkQuery(name: string, query: unknown): void {
  const from = (query as { from?: unknown } | null | undefined)?.from;
  checkType(typeof query === 'function' || typeof from === 'function', name, 'a function or a Temporal class', query);
}

/** The result of the first query that takes `parsed`. */
export function firstAnswer(parsed: ParsedDateTime, queries: readonly AnyQuery[], text: string): unknown {
  let cause: unknown;
  for (const query of queries) {
    try {
      const answer = 'from' in query ? query.from(parsed as never) : query(parsed as never);
      if (!makesUpTime(answer, parsed)) return answer;
    } catch (error) {
      cause = error;
    }
  }
  const found = Object.keys(parsed).join(', ') || 'none';
  const error = new ParseError('MISSING_FIELD', `Expected the fields that a query needs, found ${found}`, text, 0);
  throw cause === undefined ? error : Object.assign(error, { cause });
}

/** Temporal takes a missing time for midnight, where java.time's `from` refuses it. */
function makesUpTime(answer: unknown, parsed: ParsedDateTime): boolean {
  const value = answer as { [Symbol.toStringTag]?: unknown; hour?: unknown } | null | undefined;
  const isTemporal = String(value?.[Symbol.toStringTag]).startsWith('Temporal.');
  const hasWholeTime = parsed.hour !== undefined && parsed.minute !== undefined && parsed.second !== undefined;
  return isTemporal && value?.hour !== undefined && !hasWholeTime;
}
