import { checkFunction, checkInstance, checkInteger, checkString, foundAt, ParseError } from '@x/base';

/** Where parsing starts and, afterwards, where it stopped or failed. */
export class ParsePosition {
  #index = 0;
  #errorIndex = -1;

  constructor(index = 0) {
    this.setIndex(index);
  }

  getIndex(): number {
    return this.#index;
  }

  setIndex(index: number): void {
    checkInteger('index', index);
    this.#index = index;
  }

  /** -1 until a parse fails. As in Java, a later success does not reset it. */
  getErrorIndex(): number {
    return this.#errorIndex;
  }

  setErrorIndex(index: number): void {
    checkInteger('index', index);
    this.#errorIndex = index;
  }

  equals(other: unknown): boolean {
    return other instanceof ParsePosition && other.#index === this.#index && other.#errorIndex === this.#errorIndex;
  }

  hashCode(): number {
    return (this.#errorIndex << 16) | this.#index;
  }

  get [Symbol.toStringTag](): string {
    return 'ParsePosition';
  }

  toString(): string {
    return `ParsePosition[index=${this.#index},errorIndex=${this.#errorIndex}]`;
  }
}

/**
 * Both forms of Java's `parse` from one `read`, which returns `null` and sets the error index when it fails. With a
 * `position` that is the result. Without one, reading starts at 0 and a failure throws a {@link ParseError} that says
 * what was `expected`, such as "a number".
 */
export function parseWith<Value>(
  text: string,
  position: ParsePosition | undefined,
  expected: string,
  read: (text: string, position: ParsePosition) => Value | null,
): Value | null {
  checkString('text', text);
  checkString('expected', expected);
  checkFunction('read', read);
  if (position !== undefined) {
    checkInstance('position', position, ParsePosition, 'a ParsePosition');
    return read(text, position);
  }
  const start = new ParsePosition();
  const value = read(text, start);
  if (value !== null) return value;
  const offset = Math.max(0, start.getErrorIndex());
  throw new ParseError('UNPARSEABLE', `Expected ${expected}, found ${foundAt(text, offset)}`, text, offset);
}
