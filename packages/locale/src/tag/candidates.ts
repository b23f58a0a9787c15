import type { LocaleLike } from '../resolve-tag.js';
import { isOldNynorsk, type LocaleFields, NO_FIELDS } from './fields.js';
import { fieldsOf } from './from-locale-like.js';

const CHINESE_SCRIPTS = new Map(Object.entries({ CN: 'Hans', SG: 'Hans', HK: 'Hant', MO: 'Hant', TW: 'Hant' }));
const CHINESE_COUNTRIES = new Map(Object.entries({ Hans: 'CN', Hant: 'TW' }));

/** Java's fallback chain, from the locale down to the root, without extensions. It brings no `Locale` into a bundle. */
export function candidateFields(locale: LocaleLike): LocaleFields[] {
  return [...listCandidates({ ...fieldsOf(locale), extensions: '' }), NO_FIELDS];
}

function listCandidates(fields: LocaleFields): LocaleFields[] {
  const { language, script, country } = fields;
  if (isOldNynorsk(fields)) return listCandidates({ ...fields, language: 'nn', variant: '' });
  if (language === 'nn') {
    return [...shorten(fields), ...shorten({ ...NO_FIELDS, language: 'no', country: 'NO', variant: 'NY' })];
  }
  if (language === 'nb' || language === 'no') {
    return shorten(fields).flatMap((each) => [each, { ...each, language: language === 'no' ? 'nb' : 'no' }]);
  }
  if (language === 'zh' && !script) return shorten({ ...fields, script: CHINESE_SCRIPTS.get(country) ?? '' });
  return shorten(fields);
}

/** Drops one field after another, first with the script and then without. The root is not among the results. */
function shorten(fields: LocaleFields): LocaleFields[] {
  const { language, script, country, variant } = fields;
  const chain: LocaleFields[] = [];
  for (let end = variant.length; end > 0; end = variant.lastIndexOf('_', end - 1)) {
    chain.push({ ...fields, variant: variant.slice(0, end) });
  }
  if (country) chain.push({ ...fields, variant: '' });
  if (language || script) chain.push({ ...fields, country: '', variant: '' });
  if (!script) return chain;
  // Bundles from before scripts name the kind of Chinese by a country.
  const implied = language === 'zh' ? (CHINESE_COUNTRIES.get(script) ?? '') : '';
  return [...chain, ...shorten({ ...fields, script: '', country: country || implied })];
}
