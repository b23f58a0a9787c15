import { basename } from 'node:path';
import type { Listing } from './folder.js';

/**
 * What a file without translations holds. A search leaves out `well-known` settings. Other `settings` are a guess from
 * the entries, which only keeps the rules quiet.
 */
export type Content = 'messages' | 'settings' | 'well-known';

const WELL_KNOWN =
  /^(application|bootstrap|gradle|log4j2?|logging|pom|build|local|git|maven-wrapper|junit-platform|sonar-project|hibernate|liquibase|quartz|microprofile-config)([-.].*)?$/;
/** Of those, the ones that could as well name a page of an application. */
const EVERYDAY_WORD = /^(logging|build|local|git)\b/;
const SETTINGS_NAME = /^(version|defaults?|settings|database|datasource|db|jdbc|env)\b|-info$/;
export const MESSAGES_NAME: RegExp = /message|label|string|text|bundle|i18n|l10n|translation/i;
export const MESSAGES_FOLDER: RegExp = /^(i18n|l10n|nls|messages|lang|locales?|translations)$/i;

const TOOL_KEY =
  /^(spring|log4j2?|logging\.level|org\.gradle|hibernate|jdbc|sonar|quarkus|micronaut|management|java\.util\.logging)\./;
const SETTING_KEY =
  /(^|[._-]|[a-z](?=[A-Z]))(url|uri|host|port|user(name)?|password|secret|driver|version|timeout|enabled?|dir|path|home|class(name)?|level|size|max|min|mode|encoding)$/i;
const SETTING_VALUES: readonly RegExp[] = [
  /^(true|false)$/,
  // A URL, also that of a database
  /^[a-z][a-z+]+:(\/|[a-z\d]+:)\S*$/,
  // Names of classes, packages, hosts or files, and versions; alone or in a list
  /^[\w$*-]+(\.[\w$*-]+){2,}(\s*,.*)?$/,
  /^\S+\.(jar|war|xml|json|ya?ml|properties|jks|log|txt|sql|zip)$/,
  // A path
  /^([.~]{0,2}\/|[A-Z]:[/\\])\S*$|^[\w.*-]+(\/[\w.*-]+){2,}\/?$/,
  // What a build fills in
  /^[^\s$]*\$\{[^}]*\}\S*$|^@[\w.-]+@$/,
  // A level of logging, and the options of a JVM
  /^(ALL|TRACE|DEBUG|INFO|WARN|WARNING|ERROR|FATAL|SEVERE|FINE|FINER|FINEST)\s*(,|$)/,
  /^-[XD]\w/,
];
/** Beside a word, and not as in the `uid={0}` of a directory's settings. */
const PLACEHOLDER = /\s\{\d|\d\}\s/;
/** Two words, one word with a capital, or a letter outside ASCII. */
const PROSE = /\p{L}[,.:!?]? \p{L}|^\p{Lu}\p{L}*[.:!?…]*$|[^\0-\x7F]/u;

/** Errs towards messages: to miss the faults of a bundle is worse than to report those of settings. */
export function contentOf(baseName: string, listing: Listing, read: () => ReadonlyMap<string, string>): Content {
  if (hasView(baseName, listing.names) || MESSAGES_FOLDER.test(basename(listing.folder))) return 'messages';
  if (WELL_KNOWN.test(baseName)) {
    if (!EVERYDAY_WORD.test(baseName)) return 'well-known';
    const { prose, all } = countKinds(read());
    return prose > all / 2 ? 'messages' : 'well-known';
  }
  if (MESSAGES_NAME.test(baseName)) return 'messages';
  const entries = read();
  if ([...entries.values()].some((value) => PLACEHOLDER.test(value))) return 'messages';
  const { prose, settings } = countKinds(entries);
  const enough = SETTINGS_NAME.test(baseName) ? prose / 2 : prose * 2;
  return settings > enough ? 'settings' : 'messages';
}

/** Whether a page of Jelly, Groovy, Wicket or Tapestry shares the bundle's name. */
export function hasView(baseName: string, names: ReadonlySet<string>): boolean {
  return ['.jelly', '.groovy', '.html', '.tml'].some((extension) => names.has(baseName + extension));
}

export function countKinds(entries: ReadonlyMap<string, string>): { settings: number; prose: number; all: number } {
  let settings = 0;
  let prose = 0;
  for (const [key, written] of entries) {
    // The start of a value tells enough, and keeps the patterns quick.
    const value = written.slice(0, 200).trim();
    if (TOOL_KEY.test(key) || SETTING_VALUES.some((pattern) => pattern.test(value))) settings++;
    else if (PROSE.test(value)) prose++;
    else if (SETTING_KEY.test(key)) settings++;
  }
  return { settings, prose, all: entries.size };
}
