const CONTEXT = 50;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;
// East Asian scripts, full-width forms and emoji take two cells of a terminal.
const DOUBLE_WIDTH = /[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFF01-\uFF60]|\p{Emoji_Presentation}/u;

/** The line around `offset`, which is in `column`, and a second line with a caret under that place. */
export function frameOf(text: string, offset: number, column: number): string {
  const isCut = column - 1 > CONTEXT;
  const before = printable((isCut ? '…' : '') + text.slice(offset - Math.min(column - 1, CONTEXT), offset));
  const rest = /^[^\r\n]*/.exec(text.slice(offset, offset + CONTEXT + 1))![0];
  const after = printable(rest.length > CONTEXT ? `${rest.slice(0, CONTEXT)}…` : rest);
  return `${before}${after}\n${' '.repeat(widthOf(before))}^`;
}

/** Without the controls by which a file could steer the terminal, or turn the line around. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\u2028-\u202E\u2066-\u2069]/gu, (char) => (char === '\t' ? ' ' : '\uFFFD'));
}

function widthOf(text: string): number {
  let width = 0;
  for (const char of text) width += cellsOf(char);
  return width;
}

function cellsOf(char: string): number {
  if (char < '\x7F') return 1;
  if (ZERO_WIDTH.test(char)) return 0;
  return DOUBLE_WIDTH.test(char) ? 2 : 1;
}
