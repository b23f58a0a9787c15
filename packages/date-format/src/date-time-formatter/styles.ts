import { outOfRange } from '@x/base';

/** The length of a localized date or time. */
export const FormatStyle = { FULL: 'FULL', LONG: 'LONG', MEDIUM: 'MEDIUM', SHORT: 'SHORT' } as const;
export type FormatStyle = keyof typeof FormatStyle;

/** What 31 April is: an error when `STRICT`, the 30th when `SMART`, and 1 May when `LENIENT`. */
export const ResolverStyle = { STRICT: 'STRICT', SMART: 'SMART', LENIENT: 'LENIENT' } as const;
export type ResolverStyle = keyof typeof ResolverStyle;

export function checkStyle(name: string, style: unknown, styles: object): void {
  const names = Object.keys(styles);
  if (!names.includes(style as string)) throw outOfRange(name, `one of ${names.join(', ')}`, style);
}
