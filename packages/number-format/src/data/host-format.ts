import { hostTag, keywordOf } from '@x/locale';

/** A language, and its script and region if it has them. */
export const CORE_SUBTAGS: RegExp = /^([a-z]*)(-[a-z]{4}\b)?(-(?:[a-z]{2}|\d{3})\b)?/;

/**
 * A tag without what selects no number data. The host's answers are kept by it, so that a server's clients cannot make
 * each request ask again by sending `en-US-x-a`, `en-US-x-b` and so on.
 */
export function dataTagOf(tag: string): string {
  const [core] = CORE_SUBTAGS.exec(tag)!;
  const system = keywordOf(tag, 'nu');
  return core + (tag.includes('-posix') ? '-posix' : '') + (system ? `-u-nu-${system}` : '');
}

/** For a language that the host does not know, international English has the root locale's symbols, `US$` included. */
export function hostFormat(tag: string, options?: Intl.NumberFormatOptions): Intl.NumberFormat {
  return new Intl.NumberFormat(hostTag(tag) ?? 'en-001', options);
}
