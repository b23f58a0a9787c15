import { checkString } from '@x/base';

/** No browser sends more, and each one costs a search. */
const MAX_LOCALES = 20;

const RANGE = /^([a-z]{2,8}(?:-[a-z\d]{1,8}){0,7})(?:\s*;\s*q=([01](?:\.\d*)?))?$/i;

/**
 * The locales of an `Accept-Language` header, best first, for `load`. A header is a stranger's text, so what is
 * malformed in it is passed over, as are `*` and a weight of 0.
 *
 * @example
 * preferredLocales('en;q=0.5, is-IS, *;q=0.1'); // ['is-IS', 'en']
 */
export function preferredLocales(acceptLanguage: string | null | undefined): string[] {
  const header = acceptLanguage ?? '';
  checkString('acceptLanguage', header);
  const ranges = header.split(',', MAX_LOCALES).flatMap((item) => {
    const [, tag, weight = '1'] = RANGE.exec(item.trim()) ?? [];
    return tag && Number(weight) > 0 ? [{ tag, weight: Number(weight) }] : [];
  });
  return ranges.sort((a, b) => b.weight - a.weight).map(({ tag }) => tag);
}
