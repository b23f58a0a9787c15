import { basename, dirname } from 'node:path';
import { parseAllDocuments } from 'yaml';
import { peekEntries } from '../find/peek.js';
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
}

/** Keys as Spring Boot binds them, whatever their case and hyphens. */
type Entries = readonly (readonly [key: string, value: string])[];

const BOOT_FILE = /^(application|bootstrap)(-[\w.-]+)?\.(properties|ya?ml)$/;
const CODE_FILE = /\.(java|kt|groovy|xml)$/;
const BASENAME = 'spring.messages.basename';
const ENCODING = 'spring.messages.encoding';
const ALWAYS = 'spring.messages.alwaysusemessageformat';

/** By module. Boot's files come before those of its profiles, and a message source of the project's own before both. */
export function readSpringSettings(project: Project): Map<string, SpringSettings> {
  const moduleOf = (file: string): string => project.moduleOf(dirname(file));
  const boot = project.files.filter((file) => BOOT_FILE.test(basename(file)));
  const code = project.files.filter((file) => CODE_FILE.test(file) && project.findDependency(moduleOf(file), 'Spring'));
  const sources = [
    ...code.map((file) => ({ file, entries: readMessageSource(textOf(file)) })),
    ...boot
      .sort((a, b) => Number(isProfile(a)) - Number(isProfile(b)))
      .map((file) => ({ file, entries: readBootFile(file) })),
  ].filter(({ entries }) => entries.some(([key]) => key.startsWith('spring.')));

  const byModule = new Map<string, SpringSettings>();
  for (const module of new Set(sources.map(({ file }) => moduleOf(file)))) {
    const own = sources.filter(({ file }) => moduleOf(file) === module);
    const all = (name: string): Setting<string>[] =>
      own.flatMap(({ file, entries }) => entries.filter(([key]) => key === name).map(([, value]) => ({ value, file })));
    const [always] = all(ALWAYS);
    byModule.set(module, {
      file: own[0]!.file,
      basenames: all(BASENAME).flatMap(({ value, file }) =>
        value.split(',').map((name) => ({ value: toPath(name), file })),
      ),
      encoding: all(ENCODING)[0],
      alwaysFormats: always && { ...always, value: /^(true|on|yes|1)$/i.test(always.value) },
    });
  }
  return byModule;
}

function isProfile(file: string): boolean {
  return basename(file).includes('-');
}

/** `classpath:i18n.messages` gives `i18n/messages`. */
function toPath(name: string): string {
  return name
    .trim()
    .replace(/^\w+\*?:/, '')
    .replaceAll('.', '/')
    .replace(/^\/+/, '');
}

function readBootFile(file: string): Entries {
  const entries = file.endsWith('.properties') ? [...peekEntries(file)] : readYaml(textOf(file));
  return entries.map(([key, value]) => [
    key.toLowerCase().replace(/[-_]|\[\d+\]$/g, ''),
    // What ${NAME:default} stands for elsewhere cannot be known here.
    value.trim().replace(/^\$\{[^:]*:(.*)\}$/, '$1'),
  ]);
}

/** A document with faults, such as the `@version@` that Maven fills in, still gives its other members. */
function readYaml(text: string): Entries {
  return parseAllDocuments(text, { schema: 'failsafe', uniqueKeys: false, logLevel: 'silent' }).flatMap((document) => {
    try {
      return flatten('', document.toJS());
    } catch (error) {
      // An alias that leads nowhere, or too many of them.
      if (error instanceof ReferenceError) return [];
      throw error;
    }
  });
}

/** As deep as `spring.messages.basename` with a list. That also ends a circle of aliases. */
function flatten(key: string, value: unknown, depth = 4): Entries {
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
