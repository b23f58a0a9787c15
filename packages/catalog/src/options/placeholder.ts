import { checkString, outOfRange } from '@x/base';

/** How a project marks an argument in a text that it fills in by plain substitution. */
export interface Placeholder {
  readonly before: string;
  readonly after: string;
  /** False if arguments go by index. */
  readonly hasNames: boolean;
}

const EXAMPLE = /^(?<before>.{1,10}?)(?<slot>name|0)(?<after>.{0,10})$/;

/** `{{name}}` has `{{` before and `}}` after a name. */
export function toPlaceholder(example: unknown): Placeholder {
  checkString('placeholder', example);
  const { before = '', slot, after = '' } = EXAMPLE.exec(example)?.groups ?? {};
  // Letters and digits alone would find arguments in ordinary words.
  const isMarked = /[^\p{L}\p{N}\s]/u.test(before);
  if (!isMarked || /name|\d/.test(before + after)) {
    throw outOfRange('placeholder', 'an example with the index 0 or the word name, such as %0 or {{name}}', example);
  }
  return { before, after, hasNames: slot === 'name' };
}
