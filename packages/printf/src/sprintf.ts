import type { LocaleLike } from '@x/locale';
import { Formatter } from './formatter.js';

/** Java's `String.format` in the default locale and zone: `sprintf('%05.1f%%', 7.25)` gives `'007.3%'`. */
export function sprintf(pattern: string, ...args: readonly unknown[]): string;
/** In a locale, which must be an object here, as a string would be the pattern. */
export function sprintf(locale: Exclude<LocaleLike, string>, pattern: string, ...args: readonly unknown[]): string;
export function sprintf(first: LocaleLike, ...args: unknown[]): string {
  if (typeof first !== 'object' || !first) return new Formatter().format(first, ...args);
  return new Formatter(first).format(...(args as [string, ...unknown[]]));
}
