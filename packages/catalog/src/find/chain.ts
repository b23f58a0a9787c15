import { memoize } from '@x/base';
import { languageTagOf, listSuffixes } from '@x/locale/internal';
import type { Member } from './families.js';

/** The language tag of a file's suffix. */
export const tagOf: (suffix: string) => string = /* @__PURE__ */ memoize(languageTagOf);

const candidatesOf = /* @__PURE__ */ memoize(listSuffixes);

/** The files that answer for a locale, the nearest first. */
export function chainOf<File extends Member>(locale: string, files: readonly File[]): File[] {
  return candidatesOf(locale).flatMap((suffixes) => {
    const found = suffixes.flatMap((suffix) => files.find((file) => file.suffix === suffix && !file.isMisspelt) ?? []);
    return found.slice(0, 1);
  });
}
