import { checkOptions, checkString, outOfRange } from '@x/base';
import { resolveTag } from '@x/locale/internal';
import type { CompiledMessage, MessageOptions, MessagePart, MessageTypes, StoredMessage } from '@x/message-format';
import { MissingResourceError } from '@x/resource-bundle';

/** For each key, what follows it in a call: nothing, or the arguments. */
export type Signatures<Keys> = { readonly [Key in keyof Keys]: readonly unknown[] };

/** The messages of one bundle in one locale. Call it with a key and the arguments, for the text. */
export interface Messages<Keys extends Signatures<Keys>> {
  <Key extends keyof Keys>(key: Key, ...args: Keys[Key]): string;
  readonly toParts: <Key extends keyof Keys>(key: Key, ...args: Keys[Key]) => MessagePart[];
  readonly has: (key: string) => key is Extract<keyof Keys, string>;
}

/** What the module of one locale holds. Users keep these modules: never change what a version means. */
export interface CompiledLocale {
  readonly version: number;
  readonly baseName: string;
  /** The language tag that numbers and dates follow unless the caller gives another. */
  readonly locale: string;
  /** `loadMessage` or `loadIcuMessage`, unless every message is plain text. */
  readonly load?: (stored: StoredMessage, options: MessageOptions) => CompiledMessage<object>;
  readonly types?: MessageTypes;
  readonly messages: readonly (readonly [key: string, message: string | StoredMessage])[];
}

export type LooseMessages = Messages<Record<string, [args?: object]>>;

type Bound = Pick<CompiledMessage<object>, 'toParts'> & ((args?: object) => string);

/** For generated modules. Each message is bound when it is first used. */
export function createMessages(compiled: CompiledLocale, options: MessageOptions = {}): LooseMessages {
  checkVersion('compiled', compiled);
  checkOptions(options);
  const { baseName, load } = compiled;
  const { locale = compiled.locale, types = {} } = options;
  checkOptions(types, 'types');
  const tag = resolveTag(locale);
  const binding = { ...options, locale, types: { ...compiled.types, ...types } };
  const stored = new Map(compiled.messages);
  const bound = new Map<string, Bound>();

  const bind = (key: string): Bound => {
    checkString('key', key);
    const message = stored.get(key);
    if (message === undefined) throw new MissingResourceError({ key, baseName, locale: tag });
    const format = typeof message === 'string' ? constant(message) : load!(message, binding);
    bound.set(key, format);
    return format;
  };
  const find = (key: string): Bound => bound.get(key) ?? bind(key);
  return Object.assign((key: string, args?: object) => find(key)(args), {
    toParts: (key: string, args?: object) => find(key).toParts(args),
    has: (key: string): key is string => {
      checkString('key', key);
      return stored.has(key);
    },
  });
}

export function checkVersion(name: string, compiled: { readonly version: number }): void {
  checkOptions(compiled, name);
  if (compiled.version === 1) return;
  const expected = '1, the only one that this release of @x/catalog reads';
  throw outOfRange(`${name}.version`, expected, compiled.version, 'UNKNOWN_CATALOG_VERSION');
}

function constant(value: string): Bound {
  return Object.assign(() => value, { toParts: (): MessagePart[] => (value ? [{ type: 'literal', value }] : []) });
}
