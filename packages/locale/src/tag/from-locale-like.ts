import { checkType } from '@x/base';
import type { LocaleLike } from '../resolve-tag.js';
import type { LocaleFields } from './fields.js';
import { parseLocale } from './parse.js';

/** The key under which a `Locale` keeps its fields. It is shared by all copies of this package. */
export const FIELDS: unique symbol = /* @__PURE__ */ Symbol.for('x-text.locale');

export function fieldsOf(locale: LocaleLike, name = 'locale'): LocaleFields {
  if (typeof locale === 'string') return parseLocale(locale);
  const given = locale as { [FIELDS]?: LocaleFields; toLanguageTag?(): string } | null;
  if (given?.[FIELDS]) return given[FIELDS];
  const text = given?.toLanguageTag?.() ?? (locale instanceof Intl.Locale ? locale.toString() : locale);
  checkType(typeof text === 'string', name, 'a string or a Locale', text);
  return parseLocale(text);
}
