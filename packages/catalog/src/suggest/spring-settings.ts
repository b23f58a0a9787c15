import { parseProperties, PropertiesError } from '@x/resource-bundle';
import { basename, dirname } from 'node:path';
import { parseAllDocuments } from 'yaml';
import { type Project, textOf } from './project.js';

/** One setting of a message source, and the file that makes it. */
export interface Setting<Value> {
  readonly value: Value;
  readonly file: string;
}

/** How one module sets up Spring's message source. */
export interface SpringSettings {
  /** A file that shows that the module uses Spring. */
  readonly file: string;
  /** As paths from a root of the class path: `i18n/messages`. */
  readonly basenames: readonly Setting<string>[];
  readonly encoding: Setting<string> | undefined;
  readonly alwaysFormats: Setting<boolean> | undefined;
  /** A file that has one of those two settings for a profile that no file activates. */
  readonly inactive: string | undefined;
}

/** Keys as Spring Boot binds them, whatever their case and hyphens. */
type Entries = readonly (readonly [key: string, value: string])[];

/** A class, an XML file, or one document of a file of Boot's. */
interface Source {
  readonly file: string;
  readonly entries: Entries;
  /** Those that it is for. Without any it always counts. */
  readonly profiles: readonly string[];
}

const BOOT_FILE = /^(?:application|bootstrap)(?:-([\w.-]+))?\.(?:properties|ya?ml)$/;
const CODE_FILE = /\.(java|kt|groovy|xml)$/;
const BASENAME = 'spring.messages.basename';
const ENCODING = 'spring.messages.encoding';
const ALWAYS = 'spring.messages.alwaysusemessageformat';
const ON_PROFILE = /^spring\.(config\.activate\.onprofile|profiles)$/;
const ACTIVE_PROFILE = /^spring\.profiles\.(active|include|default)$/;

/** By module. A message source of the project's own comes first, then Boot's active profiles, then its other settings. */
export function readSpringSettings(project: Project): Map<string, SpringSettings> {
  const moduleOf = (file: string): string => project.moduleOf(dirname(file));
  const boot = project.files.filter((file) => BOOT_FILE.test(basename(file)));
  const code = project.files.filter((file) => CODE_FILE.test(file) && project.findDependency(moduleOf(file), 'Spring'));
  const sources = [
    ...code.map((file): Source => ({ file, entries: readMessageSource(textOf(file)), profiles: [] })),
    ...boot.flatMap(readBootFile).sort((a, b) => Math.sign(b.profiles.length) - Math.sign(a.profiles.length)),
  ].filter(({ entries }) => entries.some(([key]) => key.startsWith('spring.')));

  const modules = [...new Set(sources.map(({ file }) => moduleOf(file)))];
  return new Map(modules.map((module) => [module, combine(sources.filter(({ file }) => moduleOf(file) === module))]));
}

function combine(sources: readonly Source[]): SpringSettings {
  const named = sources.flatMap(({ entries, profiles }) =>
    profiles.length > 0 ? [] : listOf(entries, ACTIVE_PROFILE),
  );
  const active = named.length > 0 ? named : ['default'];
  const isActive = ({ profiles }: Source): boolean =>
    profiles.length === 0 ||
    profiles.some((name) => (name.startsWith('!') ? !active.includes(name.slice(1)) : active.includes(name)));
  const all = (name: string, some: readonly Source[]): Setting<string>[] =>
    some.flatMap(({ file, entries }) => entries.filter(([key]) => key === name).map(([, value]) => ({ value, file })));

  const [inUse, others] = [sources.filter(isActive), sources.filter((source) => !isActive(source))];
  const [always] = all(ALWAYS, inUse);
  return {
    file: (inUse[0] ?? sources[0]!).file,
    // A name shows that Spring reads the bundle, under whichever profile.
    basenames: all(BASENAME, [...inUse, ...others]).flatMap(({ value, file }) =>
      value.split(',').map((name) => ({ value: toPath(name), file })),
    ),
    encoding: all(ENCODING, inUse)[0],
    alwaysFormats: always && { ...always, value: /^(true|on|yes|1)$/i.test(always.value) },
    inactive: [...all(ENCODING, others), ...all(ALWAYS, others)][0]?.file,
  };
}

/** The names in the values of some keys. */
function listOf(entries: Entries, keys: RegExp): string[] {
  return entries.flatMap(([key, value]) => (keys.test(key) ? (value.match(/[^\s,|]+/g) ?? []) : []));
}

/** `classpath:i18n.messages` gives `i18n/messages`. */
export function toPath(name: string): string {
  return name
    .trim()
    .replace(/^\w+\*?:/, '')
    .replaceAll('.', '/')
    .replace(/^\/+/, '');
}

function readBootFile(file: string): Source[] {
  const [, ofFile] = BOOT_FILE.exec(basename(file))!;
  const text = textOf(file);
  const documents = file.endsWith('.properties') ? text.split(/^[#!]---$/m).map(readProperties) : readYaml(text);
  return documents.map((document) => {
    const entries = document.map(([key, value]): Entries[number] => [
      key.toLowerCase().replace(/[-_]|\[\d+\]$/g, ''),
      // What ${NAME:default} stands for elsewhere cannot be known here.
      value.trim().replace(/^\$\{[^:]*:(.*)\}$/, '$1'),
    ]);
    return { file, entries, profiles: ofFile ? [ofFile] : listOf(entries, ON_PROFILE) };
  });
}

function readProperties(text: string): Entries {
  try {
    return [...parseProperties(text)];
  } catch (error) {
    if (error instanceof PropertiesError) return [];
    throw error;
  }
}

/** A document with faults, such as the `@version@` that Maven fills in, still gives its other members. */
function readYaml(text: string): Entries[] {
  return parseAllDocuments(text, { schema: 'failsafe', uniqueKeys: false, logLevel: 'silent' }).map((document) => {
    try {
      return flatten('', document.toJS());
    } catch (error) {
      // An alias that leads nowhere, or too many of them.
      if (error instanceof ReferenceError) return [];
      throw error;
    }
  });
}

/** As deep as `spring.config.activate.on-profile` with a list. That also ends a circle of aliases. */
function flatten(key: string, value: unknown, depth = 5): Entries {
  if (typeof value === 'string') return [[key, value]];
  if (typeof value !== 'object' || value === null || depth === 0) return [];
  const keyOf = (name: string): string => (Array.isArray(value) ? key : `${key}${key && '.'}${name}`);
  return Object.entries(value).flatMap(([name, member]) => flatten(keyOf(name), member, depth - 1));
}

/** The same settings, where a class or an XML file makes a ResourceBundleMessageSource with literal values. */
function readMessageSource(text: string): Entries {
  if (!text.includes('ResourceBundleMessageSource')) return [];
  const code = text.replace(/<!--[^]*?(-->|$)|^[ \t]*\/\/.*/gm, '');
  // Of a file of beans only the message source counts, as other beans have a defaultEncoding too.
  const own = /<bean\s[^>]*ResourceBundleMessageSource[^]*?(<\/bean>|$)/.exec(code)?.[0] ?? code;
  const valuesOf = (name: string): string[] => {
    const call = `(?:set|add)${name}\\(([^)]*)\\)`;
    const attribute = `(?:p:${name}\\s*=|name="${name}"\\s+value=)\\s*("[^"]*")`;
    const element = `name="${name}"\\s*>([^]{0,5000}?)</property>`;
    return [...own.matchAll(new RegExp(`${call}|${attribute}|${element}`, 'gi'))].flatMap((match) => {
      const written = match[1] ?? match[2] ?? match[3]!;
      const literals = [...written.matchAll(/"([^"]*)"|<value>([^<]*)|\b(true|false)\b|Charsets\.(\w+)/g)];
      return literals.map(([, ...groups]) => (groups[3]?.replaceAll('_', '-') ?? groups.join('')).trim());
    });
  };
  const names = { [BASENAME]: 'basenames?', [ENCODING]: 'defaultEncoding', [ALWAYS]: 'alwaysUseMessageFormat' };
  return Object.entries(names).flatMap(([key, name]) => valuesOf(name).map((value) => [key, value] as const));
}
