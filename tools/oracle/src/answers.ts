// When our answer is Java's.
import { isDeepStrictEqual } from 'node:util';

/** For the name of a Java exception, the errors that stand for it: names of error classes, or codes. */
export type Refusals = Readonly<Record<string, readonly string[]>>;

/** `throws` is the name of Java's exception, or the code of our error. */
interface Refusal {
  readonly throws: string;
}

const CORRESPONDING: Refusals = {
  ArithmeticException: ['ROUNDING_NECESSARY'],
  ArrayIndexOutOfBoundsException: ['OUT_OF_RANGE'],
  ClassCastException: ['WRONG_TYPE'],
  DateTimeException: ['RangeError'],
  DateTimeParseException: ['ParseError'],
  IllegalArgumentException: ['PatternError', 'RangeError'],
  IllegalIcuArgumentException: ['PatternError'],
  IllformedLocaleException: ['IllformedLocaleError'],
  IndexOutOfBoundsException: ['OUT_OF_RANGE'],
  InvalidPropertiesFormatException: ['PropertiesError'],
  MissingResourceException: ['MissingResourceError'],
  NoSuchMessageException: ['MissingResourceError'],
  NullPointerException: ['WRONG_TYPE'],
  NumberFormatException: ['PatternError', 'BAD_DECIMAL'],
  ParseException: ['ParseError'],
  SkeletonSyntaxException: ['PatternError'],
  StackOverflowError: ['LimitError'],
  StringIndexOutOfBoundsException: ['OUT_OF_RANGE'],
  UnsupportedOperationException: ['UNSUPPORTED_OPERATION'],
  UnsupportedTemporalTypeException: ['MISSING_FIELD'],
};

/** The name of the error behind each refusal that `attempt` made. */
const errorNames = new WeakMap<Refusal, string>();

/** The twin of `Case.attempt`, for one step of a case: the result, or `{ throws: code }` for a coded error. */
export function attempt(step: () => unknown): unknown {
  try {
    return step();
  } catch (error) {
    const { code, name } = error as Error & { code?: unknown };
    if (typeof code !== 'string') return { crashed: error };
    const refused = refusal(code);
    errorNames.set(refused, name);
    return refused;
  }
}

/** What a difference gives where we throw this code. */
export function refusal(code: string): Refusal {
  return { throws: code };
}

export function isRefusal(result: unknown): result is Refusal {
  return typeof result === 'object' && result !== null && 'throws' in result;
}

/** Deep equality, in which a Java exception matches the errors that correspond to it. `refusals` replaces those. */
export function agrees(got: unknown, expected: unknown, refusals: Refusals = {}): boolean {
  if (isRefusal(expected)) {
    const accepted = refusals[expected.throws] ?? CORRESPONDING[expected.throws] ?? [expected.throws];
    return isRefusal(got) && accepted.some((kind) => kind === got.throws || kind === errorNames.get(got));
  }
  if (!isContainer(expected) || !isContainer(got)) return isDeepStrictEqual(got, expected);
  const keys = Object.keys(expected);
  return (
    Array.isArray(got) === Array.isArray(expected) &&
    Object.keys(got).length === keys.length &&
    keys.every((key) => key in got && agrees(got[key], expected[key], refusals))
  );
}

function isContainer(value: unknown): value is Readonly<Record<string, unknown>> {
  return Array.isArray(value) || (value != null && Object.getPrototypeOf(value) === Object.prototype);
}
