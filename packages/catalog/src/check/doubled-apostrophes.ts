import type { Fault } from '../report/finding.js';

// Beside a word or a placeholder. Elsewhere two apostrophes may be an empty string, or the sign for seconds or inches.
const DOUBLED = /(?<=[\p{L}}])''(?!')|(?<![='])''(?=[\p{L}{]|\$\{|%[\ds])/gu;
const EXPRESSION = /\$\{[^{}]*\}/g;

/** `C''est`, written for MessageFormat, in a text that it never sees. */
export function checkDoubledApostrophes(text: string): Fault[] {
  // With a {0} in it, the application may well hand the text to MessageFormat itself.
  if (!text.includes("''") || /\{\d/.test(text)) return [];
  const outsideExpressions = text.replace(EXPRESSION, (expression) => expression.replaceAll("'", '"'));
  const offsets = [...outsideExpressions.matchAll(DOUBLED)].map(({ index }) => index);
  if (offsets.length === 0) return [];
  // If only some pairs are known to be faults, as in `''Done!''`, to mend those alone would leave the text lopsided.
  const isSafe = outsideExpressions.match(/'{2,}/g)!.length === offsets.length;
  return [
    {
      rule: 'doubled-apostrophe',
      message: 'This text is printed as it is, so both apostrophes show',
      mend: 'Write one apostrophe, or use ’',
      offset: offsets[0]!,
      splices: isSafe ? offsets.map((start) => ({ start, end: start + 1, text: '' })) : undefined,
    },
  ];
}
