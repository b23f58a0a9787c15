import { foundAt, PatternError } from '@x/base';

const WHITE_SPACE = /\p{Pattern_White_Space}+/uy;

/** A place in a pattern, which moves on as the parser takes what stands there. */
export class Cursor {
  readonly pattern: string;
  index = 0;

  constructor(pattern: string) {
    this.pattern = pattern;
  }

  /** The character `ahead` places on, or `''` past the end. */
  peek(ahead = 0): string {
    return this.pattern.charAt(this.index + ahead);
  }

  /** Whether a sticky expression matches here. */
  sees(expression: RegExp): boolean {
    expression.lastIndex = this.index;
    return expression.test(this.pattern);
  }

  /** Takes what a sticky expression matches here, or gives `''`. */
  takeMatch(expression: RegExp): string {
    if (!this.sees(expression)) return '';
    const start = this.index;
    this.index = expression.lastIndex;
    return this.pattern.slice(start, this.index);
  }

  /** Takes `text` if it stands here. */
  take(text: string): boolean {
    if (!this.pattern.startsWith(text, this.index)) return false;
    this.index += text.length;
    return true;
  }

  /** Takes any white space, and then `text` if it stands there. */
  takeToken(text: string): boolean {
    this.skipSpace();
    return this.take(text);
  }

  skipSpace(): void {
    // Of printable ASCII only the space is white, and a comparison is far cheaper than the expression.
    while (this.peek() === ' ') this.index++;
    const char = this.peek();
    if ((char < ' ' || char > '~') && this.sees(WHITE_SPACE)) this.index = WHITE_SPACE.lastIndex;
  }

  fail(code: string, expected: string, offset: number = this.index): never {
    throw new PatternError(code, `Expected ${expected}, found ${foundAt(this.pattern, offset)}`, this.pattern, offset);
  }
}
