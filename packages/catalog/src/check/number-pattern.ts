import type { ArgumentNode } from '@x/message-format';
import type { Fault } from '../report/finding.js';
import { maskQuotations } from './literals.js';

/** Each is a sign that is out of place in a pattern, with what Java then does. */
const SIGNS: readonly (readonly [sign: RegExp, effect: string])[] = [
  [/(?<=[#0])[ \xA0\u2009\u202F’](?=[#0])/, 'This is no grouping sign in a pattern, so it is printed after the number'],
  [/(?<=\.[#0]+),(?=[#0])/, 'In a pattern the dot is the decimal point, and the comma groups digits'],
  // No language groups its last digits by one or two.
  [/(?<=[#0]),(?=[#0]{1,2}(?![#0,.]))/, 'This comma groups digits in a pattern, so no decimals are printed'],
];

/** A pattern in which a translator put the separators of their language, such as `# ##0,00`. */
export function checkNumberPattern({ type, style, styleStart }: ArgumentNode): Fault[] {
  if (type !== 'number' || style.trimStart().startsWith('::')) return [];
  const unquoted = maskQuotations(style, '_');
  for (const [sign, message] of SIGNS) {
    const index = unquoted.search(sign);
    if (index < 0) continue;
    const mend = 'Write , for groups and . before decimals, as in #,##0.00: the locale supplies its own signs';
    return [{ rule: 'localized-number', message, mend, offset: styleStart + index }];
  }
  return [];
}
