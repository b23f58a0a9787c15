import { memoize } from '@x/base';

export { EXTENSION } from './forms.js';

/** `Messages_pt_BR` is the base name `Messages` and the suffix `pt_BR`. A base file's suffix is `''`. */
export interface FileName {
  readonly baseName: string;
  /** As Java spells it. */
  readonly suffix: string;
  /** True if the file spells it otherwise, as in `Messages_pt-br`, so that Java does not find it. */
  readonly isMisspelt: boolean;
}

const LOOSE_LOCALE = /^([a-z]{2,3})(?:[_-]([a-z]{4}))?(?:[_-]([a-z]{2}|\d{3}|)(?:[_-](\w+))?)?$/i;

let languageNames: Intl.DisplayNames | undefined;

/** Tells `app_de` from `app_dev`. */
const isLanguage = /* @__PURE__ */ memoize((code: string): boolean => {
  languageNames ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  return languageNames.of(code) !== undefined;
});

/** Splits a name without its extension. The other names in its folder decide what `user_id_de` is a translation of. */
export function splitFileName(stem: string, siblings: ReadonlySet<string>): FileName {
  const readings = [...stem.matchAll(/(?<=.)_/g)].flatMap(({ index }) => {
    const [baseName, written] = [stem.slice(0, index), stem.slice(index + 1)];
    const suffix = spellAsJava(written, siblings.has(baseName));
    return suffix ? { baseName, suffix, isMisspelt: suffix !== written } : [];
  });
  return (
    readings.find(({ baseName }) => siblings.has(baseName)) ??
    readings.find(({ isMisspelt }) => !isMisspelt) ?? { baseName: stem, suffix: '', isMisspelt: false }
  );
}

function spellAsJava(written: string, hasBaseFile: boolean): string | undefined {
  const [, code, script, country = '', variant] = LOOSE_LOCALE.exec(written) ?? [];
  const language = code?.toLowerCase();
  // Beside a base file any two letters count, so that a private code such as xx does.
  if (!language || !(isLanguage(language) || (hasBaseFile && language.length === 2))) return undefined;
  const fields = [language];
  if (script) fields.push(script[0]!.toUpperCase() + script.slice(1).toLowerCase());
  if (country || variant) fields.push(country.toUpperCase());
  if (variant) fields.push(variant);
  return fields.join('_');
}
