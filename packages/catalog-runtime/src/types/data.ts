import { checkInstance } from '@x/base';
import { LocaleData, resolveTag } from '@x/locale';
import { pluralSelector } from '@x/number-format/internal';
import type { CatalogContext } from '../engines/patterns.js';
import type { SettledOptions } from '../messages/messages.js';
import type { CompiledCatalog } from '../model/compiled.js';

/** The plural rules of the `data` option, of the registered records or of the host. */
export function hostPlurals({ locale, data }: CatalogContext, type: 'cardinal' | 'ordinal'): unknown {
  return pluralSelector(resolveTag(locale), type, data);
}

/** A module's records serve the locale that it formats in, so that its numbers in words match its text. */
export function openRecords({ records = [] }: CompiledCatalog, { locale, data }: SettledOptions): LocaleData {
  const own = records.map((record) => ({ ...record, locale: resolveTag(locale) }));
  if (data === undefined) return new LocaleData(...own);
  checkInstance('data', data, LocaleData, 'a LocaleData');
  return data.with(...own);
}
