import type { PluginOption } from 'vite';
import type { Message } from './bundle.js';

/** The page as one library has it written. */
export interface App {
  /** By path. `src/main.js` shows the `used` messages in the browser's language, with `show`. */
  files(used: readonly Message[]): Record<string, string>;
  plugins(root: string): PluginOption;
}

/** The arguments, as source text. */
export const NAME = `'Ana'`;
export const COUNT = '1200';
export const AMOUNT = '1234.5';
export const DAY = 'new Date(2025, 2, 5)';

/** The statement that puts the value of each expression on a line of the page. */
export function show(expressions: readonly string[]): string {
  return `document.querySelector('pre').textContent = [${expressions.join(', ')}].join('\\n');`;
}
