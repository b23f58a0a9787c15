import { memoize } from '@x/base';

/** The end of a file's name, read as a locale. */
export interface Suffix {
  /** As Java spells it: `pt_BR` for `pt-br`. */
  readonly java: string;
  /**
   * - `locale`: each field is one that CLDR knows.
   * - `unmistakable`: and the fields belong together, so that even `pt_br` is not Breton after a name ending in `_pt`.
   * - `doubtful`: it has only the shape of a locale, as `ui`, `new` and `de_mail` do.
   */
  readonly certainty: 'unmistakable' | 'locale' | 'doubtful';
}

interface Fields {
  readonly language: string;
  readonly script: string;
  readonly region: string;
  readonly variant: string;
}

const FIELDS = /^([a-z]{2,3})(?:[_-]([a-z]{4}))?(?:[_-]([a-z]{2}|\d{3}|)(?:[_-](\w+))?)?$/i;
const GETTEXT_SCRIPTS: Readonly<Record<string, string>> = { latin: 'Latn', cyrillic: 'Cyrl', devanagari: 'Deva' };
/** Those that a language may have besides its usual one. Some others are words, such as `Java`. */
const SECOND_SCRIPTS: readonly string[] = ['Latn', 'Cyrl', 'Arab', 'Hant'];
/** Those of the JDK's own locales. */
const KNOWN_VARIANTS: readonly string[] = ['', 'POSIX', 'NY', 'JP', 'TH', 'VALENCIA'];

/** `undefined` if `written` cannot be a locale. */
export const readSuffix: (written: string) => Suffix | undefined = /* @__PURE__ */ memoize((written: string) => {
  const plain = fromOtherPlatforms(written);
  const [, language, script = '', region = '', variant = ''] = FIELDS.exec(plain) ?? [];
  if (language === undefined) return undefined;
  const fields = {
    language: language.toLowerCase(),
    script: script.charAt(0).toUpperCase() + script.slice(1).toLowerCase(),
    region: region.toUpperCase(),
    variant,
  };
  // Any two letters may be a private code, such as xx. Three are more often a word, such as dev.
  if (language.length > 2 && !hasName('language', fields.language)) return undefined;
  return { java: spellAsJava(fields), certainty: certaintyOf(fields, plain !== written) };
});

/** Android writes `pt-rBR` and `b+sr+Latn`, gettext `sr_RS@latin`, and Java's `Locale.toString` `sr_RS_#Latn`. */
function fromOtherPlatforms(written: string): string {
  if (written.startsWith('b+')) return written.slice(2).replaceAll('+', '_');
  const [, language, region = '', modifier] = /^([a-z]+)(_[a-z]*)?(?:@|_#)(\w+)$/i.exec(written) ?? [];
  if (modifier === undefined) return written.replace(/(?<=^[a-z]{2,3})[-_]r(?=[A-Z]{2}$)/, '_');
  const script = written.includes('#') ? modifier : GETTEXT_SCRIPTS[modifier.toLowerCase()];
  return typeof script === 'string' ? `${language}_${script}${region}` : `${language}${region || '_'}_${modifier}`;
}

function spellAsJava({ language, script, region, variant }: Fields): string {
  const fields = [language];
  if (script) fields.push(script);
  if (region || variant) fields.push(region);
  if (variant) fields.push(variant);
  return fields.join('_');
}

function certaintyOf({ language, script, region, variant }: Fields, isOfOtherPlatform: boolean): Suffix['certainty'] {
  const isKnown =
    isCldrLanguage(language) && (!script || hasName('script', script)) && (!region || hasName('region', region));
  if (!isKnown) return 'doubtful';
  if (isOfOtherPlatform) return 'unmistakable';
  if (!KNOWN_VARIANTS.includes(variant.toUpperCase())) return 'doubtful';
  const likely = new Intl.Locale(language).maximize();
  const isUsual = script ? script === likely.script || SECOND_SCRIPTS.includes(script) : region === likely.region;
  return isUsual ? 'unmistakable' : 'locale';
}

/** CLDR has a locale for nearly each code of two letters, and for few of three: `new` names Newari, and has none. */
function isCldrLanguage(code: string): boolean {
  if (code.length === 2) return hasName('language', code);
  // Intl also takes `run` for `rn`, and then answers with that.
  return Intl.NumberFormat.supportedLocalesOf(code)[0] === code;
}

const namesOf = /* @__PURE__ */ memoize(
  (type: string) => new Intl.DisplayNames('en', { type: type as Intl.DisplayNamesType, fallback: 'none' }),
);

function hasName(type: 'language' | 'script' | 'region', code: string): boolean {
  return namesOf(type).of(code) !== undefined;
}
