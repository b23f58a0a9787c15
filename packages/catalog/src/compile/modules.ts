import { storeMessage } from '@x/message-format';
import type { CheckedFile } from '../check/file.js';
import type { CheckedMessage } from '../check/message.js';
import { chainOf, tagOf } from '../find/chain.js';
import type { Settings } from '../options.js';
import { probeArgument } from '../read/format-types.js';
import type { PreparedFamily } from './family.js';
import type { Signature } from './signatures.js';
import { HEADER, lines, literal } from './source-text.js';

const VERSION = 1;

/** The module of one locale, with the messages of its parents filled in. */
export function printLocaleModule(
  file: CheckedFile,
  { baseName, files, signatures }: PreparedFamily,
  settings: Settings,
): string {
  const parents = chainOf(file.suffix, files).filter((other) => other !== file);
  const messages = new Map([file, ...parents].reverse().flatMap((each) => [...each.messages]));
  const patterns = [...messages].flatMap(([key, message]) =>
    typeof message === 'string' || message.uses.length === 0 ? [] : { message, signature: signatures.get(key)! },
  );
  const types = [
    ...new Set(patterns.flatMap(({ message, signature }) => typesOf(message, signature, settings))),
  ].sort();
  const load = patterns.length === 0 ? undefined : settings.syntax === 'java' ? 'loadMessage' : 'loadIcuMessage';

  return lines(
    `${HEADER}import { createMessages } from '@x/catalog/runtime';`,
    printImports(load ? [load, ...types.map(exportOf)] : []),
    '',
    'const compiled = {',
    `  version: ${VERSION},`,
    `  baseName: ${literal(baseName)},`,
    `  locale: ${literal(file.suffix ? tagOf(file.suffix) : settings.baseLocale.toLanguageTag())},`,
    load
      ? [`  load: ${load},`, `  types: { ${types.map((type) => `${type}: ${expressionOf(type)}`).join(', ')} },`]
      : [],
    '  messages: [',
    [...messages].map(([key, message]) => `    ${literal([key, store(message)])},`),
    '  ],',
    '};',
    '',
    'export default (options) => createMessages(compiled, options);',
  );
}

/** The module that loads the others when they are asked for. `specifierOf` says where each is. */
export function printIndexModule({ baseName, files }: PreparedFamily, specifierOf: (suffix: string) => string): string {
  return lines(
    `${HEADER}import { loadMessages } from '@x/catalog/runtime';`,
    '',
    'const compiled = {',
    `  version: ${VERSION},`,
    `  baseName: ${literal(baseName)},`,
    '  modules: {',
    files.map(({ suffix }) => `    ${literal(suffix)}: () => import(${literal(specifierOf(suffix))}),`),
    '  },',
    '};',
    '',
    `export const locales = ${literal(listLocales(files))};`,
    'export const load = (locale, options) => loadMessages(compiled, locale, options);',
  );
}

export function listLocales(files: readonly CheckedFile[]): string[] {
  return [...new Set(files.flatMap(({ suffix }) => (suffix ? tagOf(suffix) : [])))];
}

function store(message: CheckedMessage | string): unknown {
  if (typeof message === 'string') return message;
  if (message.uses.length > 0) return storeMessage(message.tree);
  return message.nodes.map((node) => (node.kind === 'text' ? node.value : '')).join('');
}

/** The keys of the built-in types that a message needs. */
function typesOf({ nodes }: CheckedMessage, signature: Signature, { syntax, customTypes }: Settings): string[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'pound') return 'number';
    if (node.kind !== 'argument' || customTypes.has(node.type)) return [];
    if (node.type) return needsOf(probeArgument(node, syntax));
    // A plain {0} formats what it is given, and the signature says whether that may be a date.
    return signature.get(String(node.name))!.has('date') ? ['number', 'date'] : 'number';
  });
}

function needsOf(probed: ReturnType<typeof probeArgument>): readonly string[] {
  return 'rule' in probed ? [] : probed;
}

/** Java's many types for java.time, such as `iso_date`, come as one object. The others have an export each. */
function exportOf(type: string): string {
  return type.includes('_') ? 'javaTimeTypes' : `${type}Type`;
}

function expressionOf(type: string): string {
  return type.includes('_') ? `javaTimeTypes.${type}` : exportOf(type);
}

function printImports(names: readonly string[]): string[] {
  const isIcu = (name: string): boolean => name === 'loadIcuMessage' || name === 'skeletonType';
  const print = (some: readonly string[], from: string): string[] =>
    some.length > 0 ? [`import { ${[...new Set(some)].join(', ')} } from '${from}';`] : [];
  return [
    ...print(
      names.filter((name) => !isIcu(name)),
      '@x/message-format',
    ),
    ...print(names.filter(isIcu), '@x/message-format/icu'),
  ];
}
