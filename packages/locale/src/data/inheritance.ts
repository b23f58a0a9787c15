import { PARENTS, SCRIPTS } from '../generated/cldr.js';
import { parentTag } from '../resolve-tag.js';

const OLD_CODES: Readonly<Record<string, string>> = { iw: 'he', in: 'id', ji: 'yi' };

let parents: Map<string, string> | undefined;
let scripts: Map<string, string> | undefined;

/** One spelling for the resolved tags that name the same locale: no old ISO 639 code, and no `x-lvariant`. */
export function commonSpelling(tag: string): string {
  return tag
    .replace(/^(iw|in|ji)\b/, (code) => OLD_CODES[code]!)
    .replace(/^(ja-jp-u-ca-japanese|th-th-u-nu-thai)-x-lvariant-..$/, '$1')
    .replace(/^(\w+(?:-[a-z]{4})?-(?:[a-z]{2}|\d{3}))-x-lvariant\b/, '$1');
}

/**
 * The tags whose records may serve a resolved tag, best first, by CLDR's inheritance and short of the root.
 * `zh-mo` gives zh-mo, zh-hant-mo, zh-hant-hk, zh-hk, zh-hant.
 *
 * @param byLanguage For data that follows the language whatever its script, as plural rules do.
 */
export function lineage(tag: string, byLanguage: boolean): Set<string> {
  parents ??= unpack(PARENTS);
  scripts ??= unpack(SCRIPTS);
  const found = new Set<string>();
  const isBokmal = /^n[bo]\b/.test(tag);
  while (tag && tag !== 'und') {
    const [core = '', language = '', given, region] = /^(\w*)(?:-([a-z]{4})\b)?(?:-([a-z]{2}|\d{3})\b)?/.exec(tag)!;
    const suffix = region ? `-${region}` : '';
    const implied = scripts.get(language + suffix) ?? scripts.get(language);
    const script = given ?? implied;
    const long = script ? `${language}-${script}${suffix}` : core;
    const short = language + suffix;
    // The short spelling is another locale if it implies another script: zh-hans-tw is not zh-tw.
    const isShortSame = script === implied || (!implied && !region);
    const spellings = isShortSame ? [core, long, short] : [core];
    // Java and CLDR both take Norwegian to mean Bokmål.
    if (isBokmal) spellings.push((language === 'no' ? 'nb' : 'no') + suffix);
    for (const spelling of spellings) found.add(spelling + tag.slice(core.length));

    const parent = byLanguage ? undefined : (parents.get(long) ?? (isShortSame ? parents.get(short) : undefined));
    const isOwnScript = given === scripts.get(language) || parents.has(`${language}-${given}`);
    if (tag !== core) tag = parentTag(tag);
    else if (parent) tag = parent;
    // A script that CLDR has no locale for selects nothing: de-latn-at is de-at.
    else if (given && !isShortSame && !isOwnScript) tag = short;
    else if (region) tag = parentTag(long);
    else tag = given ? language : '';
  }
  return found;
}

/** A resolved tag and those that it inherits from in CLDR, the nearest first: en-au, …, en-001, en. */
export function ancestorsOf(tag: string): string[] {
  return [...lineage(commonSpelling(tag), false)];
}

function unpack(table: string): Map<string, string> {
  const groups = table.split(',').map((group) => group.split(' '));
  return new Map(groups.flatMap(([value, ...keys]) => keys.map((key) => [key, value!])));
}
