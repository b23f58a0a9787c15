import {
  countWellFormed,
  isOldNynorsk,
  joinPresent,
  LANGUAGE,
  type LocaleFields,
  PRIVATE_USE,
  REGION,
  VARIANT,
} from './fields.js';

/** A well-formed tag. Fields that BCP 47 cannot hold are left out, or follow `x-lvariant`. */
export function printTag(fields: LocaleFields): string {
  const { language, script, country, variant, extensions } = isOldNynorsk(fields)
    ? { ...fields, language: 'nn', variant: '' }
    : fields;
  const variants = variant.split('_');
  const regular = variants.splice(0, countWellFormed(variants, VARIANT)).join('-');
  const irregular = variants.splice(0, countWellFormed(variants, PRIVATE_USE)).join('-');
  const marker = /(^|-)x-/.test(extensions) ? 'lvariant-' : 'x-lvariant-';
  const region = REGION.test(country) ? country : '';
  const rest = joinPresent('-', script, region, regular, extensions, irregular ? marker + irregular : '');
  if (LANGUAGE.test(language)) return joinPresent('-', language, rest);
  // Private use may stand alone.
  return rest.startsWith('x-') ? rest : joinPresent('-', 'und', rest);
}

/** Java's `Locale.toString`. With neither language nor country there is nothing to write. */
export function printName({ language, script, country, variant, extensions }: LocaleFields): string {
  if (!language && !country) return '';
  const last = joinPresent('_', script, extensions);
  const tail = joinPresent('_', variant, last ? `#${last}` : '');
  // An empty country keeps its place before a variant or a script: de__POSIX.
  if (tail) return `${language}_${country}_${tail}`;
  return country ? `${language}_${country}` : language;
}
