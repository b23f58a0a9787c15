import { PatternError } from '@x/base';
import type { SourceRange } from '@x/message-format';

/** A pair of braces. The range covers them, but not a `$` before them. */
export interface Term extends SourceRange {
  readonly content: string;
  readonly followsDollar: boolean;
}

/**
 * The pairs of braces in a message. Braces do not nest, and a backslash hides the character after it. Hibernate
 * Validator's quirk: two dollar signs both print, and neither starts an expression.
 */
export function scanTerms(text: string): Term[] {
  const terms: Term[] = [];
  let open: { start: number; followsDollar: boolean } | undefined;
  let lastDollar: number | undefined;
  for (const { 0: token, index } of text.matchAll(/\\.|\$\$|[{}$]/gs)) {
    if (token === '$') {
      lastDollar = index;
    } else if (token === '{') {
      if (open) throw new PatternError('UNBALANCED_BRACE', 'Found a "{" inside another', text, index);
      open = { start: index, followsDollar: lastDollar === index - 1 };
    } else if (token === '}') {
      if (!open) throw new PatternError('UNBALANCED_BRACE', 'Found a "}" that closes nothing', text, index);
      terms.push({ ...open, end: index + 1, content: text.slice(open.start + 1, index) });
      open = undefined;
    }
  }
  if (open) throw new PatternError('UNBALANCED_BRACE', 'Expected "}" to close this "{"', text, open.start);
  return terms;
}

/** A backslash before any other character is itself. */
export function unescape(text: string): string {
  return text.replace(/\\([\\{}$])/g, '$1');
}
