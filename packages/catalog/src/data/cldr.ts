import { memoize } from '@x/base';
import { type LocaleRecord, resolveTag } from '@x/locale';
import { ancestorsOf, languageTagOf } from '@x/locale/internal';
import { createRequire } from 'node:module';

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
