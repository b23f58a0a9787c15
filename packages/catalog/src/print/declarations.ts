import type { DeclaredKey } from '../plan/keys.js';
import type { Parameter, Signature } from '../plan/signatures.js';
import { type ArgumentKind, isPlainKind } from '../read/nodes.js';
import type { DeclarationLine } from './declaration-file.js';
import { printKeyDocs } from './key-docs.js';
import { printImport, RUNTIME } from './runtime-entries.js';
import { literal } from './source-text.js';

type Types = Readonly<Record<ArgumentKind, string>>;

const TYPES: Types = {
  plain: 'x.AnyArgument',
  value: 'x.AnyArgument',
  text: 'x.PlainArgument',
  integer: '(number | bigint)',
  float: 'Exclude<x.NumberArgument, bigint>',
  character: '(string | number)',
  boolean: 'boolean',
  number: 'x.NumberArgument',
  date: 'x.DateArgument',
  list: 'x.ListArgument',
  select: 'x.SelectArgument',
  tag: 'x.TagFunction',
  custom: 'unknown',
};

const TYPES_WITHOUT_DATES: Types = { ...TYPES, plain: 'x.PlainArgument' };

const WITH_PATHS: readonly string[] = ['wicket', 'bean-validation', 'spring-validation'];

/** Stands for every index in a path, since the type of an array does not say which items it has. */
const ANY_INDEX = '[]';

/** Past this only the indexes in use are declared, or the six characters of `{9999}` would make 90 KB. */
const MAX_TUPLE_LENGTH = 32;

const IMPORT = printImport('type * as x', RUNTIME);

const REGIONS_COMMENT = "/** For the option `regions` of a locale's module. */";

/** Stands for `declareKeys` in a module that lies beside the index. */
export const IMPORT_KEYS: readonly string[] = [IMPORT, "import type { Messages } from './index.js';", ''];

export function declareKeys(keys: readonly DeclaredKey[]): DeclarationLine[] {
  const members = keys.flatMap((declared): DeclarationLine[] => {
    const { key, text, signature, plainDates } = declared;
    const name = literal(key);
    const code = `  ${name}: [${printArguments(signature, plainDates ? TYPES : TYPES_WITHOUT_DATES)}];`;
    return [...printKeyDocs(declared).map((line) => `  ${line}`), { code, nameLength: name.length, text }];
  });
  return [
    IMPORT,
    '',
    '/** For each key, what follows it in a call. */',
    'export interface Signatures {',
    ...members,
    '}',
    '',
    'export type Key = keyof Signatures;',
    'export type Messages = x.Messages<Signatures>;',
    '',
  ];
}

/** Follows `declareLocaleExports`, in a module that passes on the regions of its language. */
export const DECLARE_OWN_REGIONS: readonly string[] = [REGIONS_COMMENT, 'export const regions: x.Regions;'];

/** For the module that passes on the regions of each language. A code may be a reserved word, such as `in`. */
export function declareRegions(languages: readonly string[]): string[] {
  const exports = languages.map((language) => `regions as ${language}`).join(', ');
  return [IMPORT, '', REGIONS_COMMENT, 'declare const regions: x.Regions;', `export { ${exports} };`];
}

/** Follows `declareKeys`. */
export function declareIndexExports(locales: readonly string[]): string[] {
  return [
    '/** The locales on offer, as language tags. */',
    `export const locales: readonly ${literal(locales)};`,
    '/** Loads the messages for one locale, or for the best of a list of preferences. */',
    'export function load(locale?: x.LocaleRequest, options?: x.LoadOptions): Promise<Messages>;',
    '/** Makes messages again from what `serializeMessages` gave for these. */',
    'export function restore(serialized: x.SerializedMessages<Signatures>, options?: x.RestoreOptions): Messages;',
  ];
}

/** Follows `declareKeys` or `IMPORT_KEYS`. A module with its data built in has one locale, unless it has regions. */
export function declareLocaleExports(hasData: boolean, hasRegions: boolean): string[] {
  const all = hasRegions ? 'x.RegionalOptions' : 'x.MessagesOptions';
  const options = hasData ? `Omit<${all}, ${hasRegions ? '' : "'locale' | "}'data'>` : all;
  return [`export default function createMessages(options?: ${options}): Messages;`];
}

function printArguments({ syntax, hasNames, parameters }: Signature, types: Types): string {
  if (parameters.size === 0) return '';
  const isOptional = [...parameters.values()].every((parameter) => parameter.isOptional);
  // Wicket's {0} with no ${name} beside it is as in Java's syntax.
  const isTuple = !hasNames || (syntax === 'wicket' && isOptional && [...parameters.keys()].every(isIndex));
  // Its ${0} is a step into a list of any length.
  const isList =
    syntax === 'wicket' &&
    [...parameters].some(([name, each]) => /^\d+\b/.test(name) && !(each.isOptional && isIndex(name)));
  const type = isTuple
    ? printTuple(parameters, types)
    : printObject([...parameters], WITH_PATHS.includes(syntax), isList, types);
  return `args${isOptional ? '?' : ''}: ${type}`;
}

function isIndex(name: string): boolean {
  return /^\d+$/.test(name);
}

function printTuple(parameters: ReadonlyMap<string, Parameter>, types: Types): string {
  let length = 0;
  let required = 0;
  for (const [name, { isOptional }] of parameters) {
    length = Math.max(length, Number(name) + 1);
    if (!isOptional) required = Math.max(required, Number(name) + 1);
  }
  if (length > MAX_TUPLE_LENGTH) {
    // A member named 0 makes TypeScript take an array literal for a tuple.
    const first = { kinds: new Set<ArgumentKind>(), isOptional: true };
    const members = [...new Map([['0', first], ...parameters])].map(([index, { kinds, isOptional }]) => {
      return `readonly ${index}${isOptional ? '?' : ''}: ${typeOf(kinds, types)}`;
    });
    return `readonly unknown[] & { ${members.join('; ')} }`;
  }
  const items = Array.from({ length }, (_, index) => {
    const type = typeOf(parameters.get(String(index))?.kinds ?? new Set(), types);
    return index < required ? type : `(${type})?`;
  });
  return `readonly [${items.join(', ')}]`;
}

/** With `hasPaths`, the name `user.name` is the member `name` of the argument `user`. */
function printObject(
  parameters: readonly (readonly [string, Parameter])[],
  hasPaths: boolean,
  isList: boolean,
  types: Types,
): string {
  const byHead = new Map<string, { own?: Parameter; inner: [string, Parameter][] }>();
  for (const [name, parameter] of parameters) {
    const [step = '', ...rest] = hasPaths ? name.split('.') : [name];
    const head = isList && isIndex(step) ? ANY_INDEX : step;
    const member = byHead.get(head) ?? { inner: [] };
    if (rest.length === 0) member.own = parameter;
    else member.inner.push([rest.join('.'), parameter]);
    byHead.set(head, member);
  }
  const members = [...byHead].map(([head, { own, inner }]) => {
    const isOptional = (own?.isOptional ?? true) && inner.every(([, parameter]) => parameter.isOptional);
    // A translation that looks inside a value does not change what the base message takes.
    const isObject = inner.some(([, parameter]) => !parameter.isOptional || (own?.isOptional ?? true));
    const type = isObject ? printObject(inner, true, true, types) : typeOf(own!.kinds, types);
    if (head === ANY_INDEX) return `readonly [index: number]: ${type}`;
    return `readonly ${literal(head)}${isOptional ? '?' : ''}: ${type}`;
  });
  return `{ ${members.join('; ')} }`;
}

/** What suits every use. A use that takes anything adds nothing to another. */
function typeOf(kinds: ReadonlySet<ArgumentKind>, types: Types): string {
  const typed = [...kinds].filter((kind) => !isPlainKind(kind));
  return (typed.length > 0 ? typed : [...kinds]).map((kind) => types[kind]).join(' & ') || 'unknown';
}
