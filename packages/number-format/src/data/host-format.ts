import { hostTag } from '@x/locale/internal';

/** For a language that the host does not know, international English has the root locale's symbols, `US$` included. */
export function hostFormat(tag: string, options?: Intl.NumberFormatOptions): Intl.NumberFormat {
  return new Intl.NumberFormat(hostTag(tag) ?? 'en-001', options);
}
