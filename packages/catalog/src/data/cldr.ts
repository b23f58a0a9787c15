import { memoize } from '@x/base';
import { type LocaleRecord, resolveTag } from '@x/locale';
import { ancestorsOf, languageTagOf } from '@x/locale/internal';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname } from 'node:path';

let locales: readonly string[] | undefined;

/** The tags that @x/locale-data has records for. */
export function listCldrLocales(): readonly string[] {
  locales ??= readdirSync(dirname(createRequire(import.meta.url).resolve('@x/locale-data/dates/und')))
    .filter((name) => name.endsWith('.js'))
    .map((name) => basename(name, '.js'));
  return locales;
}

/** The record of @x/locale-data for a locale, or for the nearest that CLDR has. */
export function cldrRecord(domain: string, tag: string): LocaleRecord {
  return findPack(`${domain} ${tag}`, domain, tag);
}

const findPack = /* @__PURE__ */ memoize((_key, domain: string, tag: string): LocaleRecord => {
  // Compiling is synchronous, and Node can require an ES module.
  const require = createRequire(import.meta.url);
  for (const ancestor of ancestorsOf(resolveTag(tag))) {
    try {
      return (require(`@x/locale-data/${domain}/${languageTagOf(ancestor)}`) as { default: LocaleRecord }).default;
    } catch (error) {
      if ((error as { code?: string }).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  return (require(`@x/locale-data/${domain}/und`) as { default: LocaleRecord }).default;
}, 4_096);
