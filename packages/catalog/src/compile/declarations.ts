import type { MessageSyntax } from '@x/message-format';
import type { ArgumentKind } from '../read/nodes.js';
import type { PreparedFamily } from './family.js';
import { listLocales } from './modules.js';
import type { Signature } from './signatures.js';
import { literal } from './source-text.js';

const TYPES: Readonly<Record<ArgumentKind | 'value' | 'boolean', string>> = {
  value: 'x.PlainArgument',
  boolean: 'boolean',
  plain: 'x.PlainArgument',
  number: 'x.NumberArgument',
  date: 'x.DateArgument',
  list: 'x.ListArgument',
  select: 'x.SelectArgument',
  tag: 'x.TagFunction',
  custom: 'unknown',
};

const IMPORT = "import type * as x from '@x/catalog/runtime';";

/** The keys and their arguments. Where there is a base file, a key that it lacks is none. */
export function declareKeys({ base, signatures }: PreparedFamily, syntax: MessageSyntax): string[] {
  const members = [...(base?.entries.keys() ?? signatures.keys())].flatMap((key) => {
    const text = base?.entries.get(key)!.value;
    // An editor shows this on hover, and would take a word after @ for a tag.
    const comment = text ? [`  /** ${literal(text).replaceAll('@', '\\u0040')} */`] : [];
    return [...comment, `  ${literal(key)}: [${printParameter(signatures.get(key)!, syntax)}];`];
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

/** Follows `declareKeys`. */
export function declareIndex({ files }: PreparedFamily): string[] {
  return [
    '/** The locales that have a file, as language tags. */',
    `export const locales: readonly ${literal(listLocales(files))};`,
    '/** Loads the messages that are nearest to `locale`, and formats them in it. */',
    'export function load(locale?: x.LocaleLike, options?: x.LoadOptions): Promise<Messages>;',
  ];
}

/** Follows `declareKeys`, or `IMPORT_KEYS`. */
export const DECLARE_LOCALE = 'export default function createMessages(options?: x.MessageOptions): Messages;';

export const IMPORT_KEYS: readonly string[] = [IMPORT, "import type { Messages } from './index.js';", ''];

function printParameter(signature: Signature, syntax: MessageSyntax): string {
  if (signature.size === 0) return '';
  if (syntax === 'icu') {
    return `args: { ${[...signature].map(([name, kinds]) => `readonly ${literal(name)}: ${typeOf(kinds)}`).join('; ')} }`;
  }
  const length = Math.max(...[...signature.keys()].map(Number)) + 1;
  return `args: readonly [${Array.from({ length }, (_, index) => typeOf(signature.get(String(index)))).join(', ')}]`;
}

/** What suits every use. A plain use adds nothing to a typed one. */
function typeOf(kinds: ReadonlySet<ArgumentKind> = new Set()): string {
  const typed = [...kinds].filter((kind) => kind !== 'plain' || kinds.size === 1);
  return typed.map((kind) => TYPES[kind]).join(' & ') || 'unknown';
}
