import { LimitError } from '@x/base';
import { htmlTagNames } from 'html-tag-names';
import type { SafeList } from '../options/safe-list.js';

const COMMENT = /<!--(?:(?!<!--)[^])*?-->/;
/**
 * A `<` or `>` in a quoted value does not end the tag. Besides such values it has at most 2,000 characters, since the
 * search for its end and the parser's search for a repeated attribute both cost the square of that.
 */
const TAG = /<(\/?)([a-z][a-z\d-]*)([\s/](?:[^<>=]|=\s*"[^"]*"|=\s*'[^']*'|=(?!\s*["'])){0,2000})?>/;
const LONG_TAG = /<\/?[a-z][a-z\d-]*[\s/][^<>]{2001,}>/iy;

/** Swing marks a text as HTML with these, and often leaves them open. */
const DOCUMENT_ELEMENTS: readonly string[] = ['html', 'body'];

/**
 * Escapes each `<` that is prose, which a parser of HTML would swallow together with the text after it: `<nobody>`,
 * `a <b` and `<me@example.org>`. An element that is off the safe list is prose too if it has neither a value nor an
 * end tag, as in "Usage: convert <input> <output>".
 */
export function escapeProseTags(html: string, safeList: SafeList): string {
  const closed = new Set(html.toLowerCase().match(/(?<=<\/)[a-z][a-z\d-]*/g));
  const opening = new RegExp(`${COMMENT.source}|${TAG.source}|<`, 'gi');
  return html.replace(opening, (match, slash?: string, anyCase?: string, rest: string = '', offset = 0) => {
    if (match === '<') checkTagLength(html, offset as number);
    if (anyCase === undefined) return match === '<' ? '&lt;' : match;
    const name = anyCase.toLowerCase();
    const isKnown = htmlTagNames.includes(name);
    if (safeList.hasElement(name)) {
      // HTML ignores the slash of <icon/>, but who writes it in a name of their own means it.
      return !isKnown && rest.endsWith('/') ? `${match}</${name}>` : match;
    }
    const isMeant = slash || rest.includes('=') || DOCUMENT_ELEMENTS.includes(name) || closed.has(name);
    return isKnown && isMeant ? match : match.replaceAll('<', '&lt;');
  });
}

/** For a `<` that `TAG` does not match, so that a tag which is merely too long does not pass for prose. */
function checkTagLength(html: string, offset: number): void {
  LONG_TAG.lastIndex = offset;
  const tag = LONG_TAG.exec(html)?.[0];
  if (tag) throw new LimitError('MARKUP_TOO_LARGE', `Length of a tag ${tag.length}`, 2_000);
}
