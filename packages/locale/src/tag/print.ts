import { countWellFormed, isOldNynorsk, LANGUAGE, type LocaleFields, PRIVATE_USE, REGION, VARIANT } from './fields.js';

/** A well-formed tag. Fields that BCP 47 cannot hold are left out, or follow `x-lvariant`. */
export function printTag(fields: LocaleFields): string {
  const { language, script, country, variant, extensions } = isOldNynorsk(fields)
    ? { ...fields, language: 'nn', variant: '' }
    : fields;
  const variants = variant.split('_');
  const regular = variants.splice(0, countWellFormed(variants, VARIANT)).join('-');
  const irregular = variants.splice(0, countWellFormed(variants, PRIVATE_USE)).join('-');
  const marker = /(^|-)x-/.test(extensions) ? 'lvariant-' : 'x-lvariant-';
  const rest = [script, REGION.test(country) && country, regular, extensions, irregular && marker + irregular]
    .filter(Boolean)
    .join('-');
  const first = LANGUAGE.test(language) ? language : rest.startsWith('x-') ? '' : 'und';
  return first + (first && rest && '-') + rest;
}

/** Java's `Locale.toString`. With neither language nor country there is nothing to write. */
export function printName({ language, script, country, variant, extensions }: LocaleFields): string {
  const last = script + (script && extensions && '_') + extensions;
  const tail = (variant && `_${variant}`) + (last && `_#${last}`);
  return (language || country) && language + ((country || tail) && `_${country}`) + tail;
}
