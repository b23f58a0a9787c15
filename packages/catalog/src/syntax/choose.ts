import { LimitError, PatternError } from '@x/base';
import type { CatalogSyntax, Settings } from '../options/options.js';
import { parseExpression } from './bean-validation/expression.js';
import { VALIDATED_VALUE } from './bean-validation/parse.js';
import { scanTerms, type Term } from './bean-validation/scan.js';
import { isPrintfText } from './printf.js';

/** An attribute such as `min`, or a key such as `app.name-is.too_long`. */
const NAME = /^[\p{L}_][\p{L}\p{N}_.-]*$/u;

/**
 * The syntax of one message. It is the file's, but for Spring's habits: there a text without placeholders is no
 * pattern, and one whose placeholders are all names is Bean Validation's. The base message decides, if it has any.
 */
export function syntaxOf(
  value: string,
  baseValue: string | undefined,
  settings: Pick<Settings, 'fileSyntax' | 'tags' | 'rawWithoutArguments'>,
): CatalogSyntax {
  const { fileSyntax, tags, rawWithoutArguments } = settings;
  const texts = [baseValue ?? '', value];
  // Eclipse's code uses the field itself where it has nothing to bind.
  if (fileSyntax === 'nls') return texts.some((text) => /\{\d/.test(text)) ? 'nls' : 'text';
  if (fileSyntax === 'printf') return texts.some((text) => isPrintfText(text, rawWithoutArguments)) ? 'printf' : 'text';
  if (!rawWithoutArguments || (fileSyntax !== 'java' && fileSyntax !== 'icu')) return fileSyntax;
  for (const text of texts) {
    if (hasPlaceholder(text, { syntax: fileSyntax, tags })) return fileSyntax;
    if (fileSyntax === 'java' && hasOnlyNames(text)) return 'bean-validation';
  }
  return 'text';
}

/** Whether a text looks meant to take arguments in Java's or ICU's syntax, whatever its quoting makes of them. */
export function hasPlaceholder(text: string, { syntax, tags }: { syntax: CatalogSyntax; tags: boolean }): boolean {
  if (syntax !== 'icu') return /\{\d/.test(text);
  return /\{\s*[^\s{}'"]/.test(text) || (tags && text.includes('</'));
}

/** Braces in JSON, in a script or in another engine's `{{name}}` or `${a.b}` make no message Bean Validation's. */
function hasOnlyNames(text: string): boolean {
  const terms = text.includes('{') ? attempt(() => scanTerms(text)) : undefined;
  if (!terms?.every(({ content, followsDollar }) => followsDollar || NAME.test(content))) return false;
  return terms.some(isTelling);
}

function isTelling({ content, followsDollar }: Term): boolean {
  return !followsDollar || content.includes(VALIDATED_VALUE) || attempt(() => parseExpression(content)) !== undefined;
}

function attempt<Result>(parse: () => Result): Result | undefined {
  try {
    return parse();
  } catch (error) {
    if (error instanceof PatternError || error instanceof LimitError) return undefined;
    throw error;
  }
}
