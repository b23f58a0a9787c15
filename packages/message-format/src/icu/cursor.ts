import { PatternError } from '@x/format';
import { excerpt } from '@x/format/internal';

/** Where the ICU parser stands. */
export interface Cursor {
  readonly pattern: string;
  readonly tags: boolean | undefined;
  index: number;
}

/** Takes what a sticky expression matches here, which may be nothing. */
export function take(cursor: Cursor, expression: RegExp): string {
  const start = (expression.lastIndex = cursor.index);
  return expression.test(cursor.pattern) ? cursor.pattern.slice(start, (cursor.index = expression.lastIndex)) : '';
}

const SPACE = /\p{Pat_WS}+/uy;

/** Skips white space, and then `char` if it stands there. */
export function skip(cursor: Cursor, char?: string): boolean {
  if (cursor.pattern[cursor.index] !== char) take(cursor, SPACE);
  if (!char || cursor.pattern[cursor.index] !== char) return false;
  cursor.index++;
  return true;
}

export function fail({ pattern, index }: Cursor, code: string, expected: string, offset: number = index): never {
  const found = offset < pattern.length ? excerpt(pattern.slice(offset)) : 'the end';
  throw new PatternError(code, `Expected ${expected}, found ${found}`, pattern, offset);
}
