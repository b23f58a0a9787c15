import type { CatalogSyntax, Settings } from '../options/options.js';
import { isPrintfText } from './printf.js';
import { fillerOfNames, type MessagePlace } from './spring.js';

/**
 * The syntax of one message. Spring's habit has two more than a file can have: `Write {size} here` is `spring-names`,
 * and `{0} must be at least {min}` is `spring-validation`.
 */
export type TextSyntax = CatalogSyntax | 'spring-names' | 'spring-validation';

/**
 * The syntax of one message. It is the file's, unless the text has no placeholder and its callers then show it as it
 * is, or Spring's habit leaves its names to another than MessageFormat. The base message decides, if it has any.
 */
export function syntaxOf(
  value: string,
  baseValue: string | undefined,
  settings: Pick<Settings, 'fileSyntax' | 'tags' | 'rawWithoutArguments'>,
  place?: MessagePlace,
): TextSyntax {
  const { fileSyntax, tags, rawWithoutArguments } = settings;
  const texts = [baseValue ?? '', value];
  // Eclipse's code uses the field itself where it has nothing to bind.
  if (fileSyntax === 'nls') return texts.some((text) => hasPlaceholder(text, { syntax: 'nls', tags })) ? 'nls' : 'text';
  if (fileSyntax === 'printf') return texts.some((text) => isPrintfText(text, rawWithoutArguments)) ? 'printf' : 'text';
  if (!rawWithoutArguments || (fileSyntax !== 'java' && fileSyntax !== 'icu')) return fileSyntax;
  for (const text of texts) {
    const filler = fileSyntax === 'java' ? fillerOfNames(text, place) : undefined;
    if (hasPlaceholder(text, { syntax: fileSyntax, tags }))
      return filler === 'validator' ? 'spring-validation' : fileSyntax;
    if (filler) return filler === 'validator' ? 'bean-validation' : 'spring-names';
  }
  return 'text';
}

/** Whether a text looks meant to take arguments in a syntax with quoting, whatever that makes of them. */
export function hasPlaceholder(text: string, { syntax, tags }: { syntax: TextSyntax; tags: boolean }): boolean {
  if (syntax !== 'icu') return /\{\d/.test(text);
  return /\{\s*[^\s{}'"]/.test(text) || (tags && text.includes('</'));
}

/** Whether an apostrophe has a meaning. */
export function hasQuoting(syntax: TextSyntax): boolean {
  return syntax === 'java' || syntax === 'icu' || syntax === 'nls' || syntax === 'spring-validation';
}
