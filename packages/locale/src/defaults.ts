import { type EnumMethods, enumOf, invalidateCaches } from '@x/base';
import { type LocaleLike, resolveTag, setDefaultTag } from './resolve-tag.js';
import type { LocaleFields } from './tag/fields.js';
import { fieldsOf } from './tag/from-locale-like.js';
import { parseLocale } from './tag/parse.js';
import { printTag } from './tag/print.js';

/** What a default locale is for. */
export const Category: {
  /** The language of display names. */
  readonly DISPLAY: 'DISPLAY';
  /** The locale of formats that are given none. */
  readonly FORMAT: 'FORMAT';
} & EnumMethods<Category> = enumOf({ DISPLAY: 'DISPLAY', FORMAT: 'FORMAT' });
export type Category = 'DISPLAY' | 'FORMAT';

let general: LocaleFields | undefined;
let byCategory: Partial<Record<Category, LocaleFields>> = {};

export function defaultFields(category: Category | undefined): LocaleFields {
  general ??= parseLocale(new Intl.NumberFormat().resolvedOptions().locale);
  return (category && byCategory[category]) ?? general;
}

/** `resolveTag` with another default than that of formats: Java gives collators the general one, and names `DISPLAY`. */
export function resolveTagFor(category: 'GENERAL' | 'DISPLAY', locale: LocaleLike | undefined): string {
  if (locale !== undefined) return resolveTag(locale);
  return resolveTag(printTag(defaultFields(category === 'GENERAL' ? undefined : category)));
}

/** The tag of a locale, or of the default for formats, in the case that Java gives it. */
export function languageTagOf(locale: LocaleLike | undefined): string {
  return printTag(locale === undefined ? defaultFields('FORMAT') : fieldsOf(locale));
}

/** With no category, sets every default. */
export function setDefaultFields(fields: LocaleFields, category: Category | undefined): void {
  if (category) {
    byCategory[category] = fields;
  } else {
    general = fields;
    byCategory = {};
  }
  if (category !== 'DISPLAY') setDefaultTag(printTag(fields));
  invalidateCaches();
}
