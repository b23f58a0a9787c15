import { unicodeEscape } from '@x/base';
import { printable } from '@x/catalog/internal';
import { isAbsolute, relative } from 'node:path';

const MAX_LISTED = 5;

/** `1 file`, `2,000 files`. */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? noun : `${noun}s`}`;
}

/** `a, b, and c`. */
export function joined(items: readonly string[]): string {
  return new Intl.ListFormat('en-US').format(items);
}

/** The first few, and how many more. */
export function someOf(items: readonly string[]): string {
  const more = items.length - MAX_LISTED;
  return joined(more > 1 ? [...items.slice(0, MAX_LISTED), `${more} more`] : items);
}

/** A path as the user would type it from here. */
export function fromHere(path: string): string {
  return isAbsolute(path) ? relative('', path) || '.' : path;
}

/** `printable` for a text whose line ends are our own. */
export function printableLines(text: string): string {
  return text.split('\n').map(printable).join('\n');
}

/** JSON that a terminal can show: `JSON.stringify` leaves some controls as they are. */
export function printJson(value: unknown): string {
  const json = JSON.stringify(value, null, 2);
  return `${json.replace(/[^\n -~]/gu, (char) => (printable(char) === char ? char : unicodeEscape(char)))}\n`;
}
