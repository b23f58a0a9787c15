import { checkOptions, checkString, checkType, outOfRange } from '@x/base';
import { defaultZoneId } from '@x/date-format/internal';
import type { LocaleLike } from '@x/locale';
import type { CompiledMessage, MessageOptions, MessagePart } from '@x/message-format';
import { MissingResourceError } from '@x/resource-bundle';
import type { CreateNode, MarkupRenderer } from '../markup/renderer.js';
import { textRenderer } from '../markup/text-renderer.js';
import { type CompiledCatalog, type CompiledEntry, VERSION } from '../model/compiled.js';
import { lazyBinder } from '../model/lazy-binder.js';

/** For each key, what follows it in a call: nothing, or the arguments. */
export type Signatures<Keys> = { readonly [Key in keyof Keys]: readonly unknown[] };

/** The messages of one bundle in one locale. Call it with a key and the arguments, for the text. */
export interface Messages<Keys extends Signatures<Keys>> {
  <Key extends keyof Keys>(key: Key, ...args: Keys[Key]): string;
  readonly toParts: <Key extends keyof Keys>(key: Key, ...args: Keys[Key]) => MessagePart[];
  /** The message's own markup, as far as it is safe, with the arguments escaped. */
  readonly toHtml: <Key extends keyof Keys>(key: Key, ...args: Keys[Key]) => string;
  /** What `toHtml` gives, as a tree that `createNode` makes. `args` is `undefined` or `[]` for a key that has none. */
  readonly toNodes: <Key extends keyof Keys, Node>(
    key: Key,
    args: [] extends Keys[Key] ? Keys[Key][number] | readonly [] | undefined : Keys[Key][0],
    createNode: CreateNode<Node>,
  ) => (Node | string)[];
  /** `t.by['title']()` is `t('title')`. An editor shows the text of such a key, and goes to its line in the bundle. */
  readonly by: { readonly [Key in keyof Keys]: (...args: Keys[Key]) => string };
  readonly has: (key: string) => key is Extract<keyof Keys, string>;
  /** The language tag that numbers and dates follow. */
  readonly locale: string;
  /** The id of the zone that dates are shown in. */
  readonly timeZone: string;
  /** The `currency` option. */
  readonly currency: string | undefined;
}

export type LooseMessages = Messages<Record<string, [args?: object]>>;

/** What `onMissing` is told besides the key. */
export interface MissingMessage {
  readonly baseName: string;
  readonly locale: string;
  readonly args: object | undefined;
}

export interface MessagesOptions extends MessageOptions {
  /** Gives the text for a key that the bundle lacks, in place of an error. If it gives nothing, the text is the key. */
  readonly onMissing?: ((key: string, missing: MissingMessage) => string | void) | undefined;
}

export type BoundMessage = Pick<CompiledMessage<object>, 'toParts'> & ((args?: object) => string);

/** What every version of a compiled locale has. */
export interface Content<Pattern = unknown> {
  readonly version: number;
  readonly baseName: string;
  readonly messages: readonly (readonly [key: string, message: string | Pattern])[];
  readonly markup?: readonly CompiledEntry[];
  readonly hints?: CompiledCatalog['hints'];
}

/** The options of some messages, once their locale is settled. */
export interface SettledOptions extends MessagesOptions {
  readonly locale: LocaleLike;
}

/** The member of a `t` that holds what it was made from. All copies of this package share it. */
export const ORIGIN: unique symbol = /* @__PURE__ */ Symbol.for('x-text.messages');

/** The `t` of any version. Each message is bound when it is first used. */
export function buildMessages<Pattern>(
  content: Content<Pattern>,
  options: SettledOptions,
  bindPattern?: (pattern: Pattern) => BoundMessage,
  renderer: MarkupRenderer = textRenderer,
): LooseMessages {
  const { baseName } = content;
  const { timeZone, currency, onMissing } = options;
  checkType(onMissing === undefined || typeof onMissing === 'function', 'onMissing', 'a function', onMissing);
  const locale = tagOf(options.locale);

  const missing = (key: string): BoundMessage => {
    checkString('key', key);
    if (!onMissing) throw new MissingResourceError({ key, baseName, locale, hint: hintFor(content, key) });
    return textMessage((args) => onMissing(key, { baseName, locale, args }) ?? key, 'missing');
  };
  const messages = new Map(content.messages);
  const bindMessage = (message: string | Pattern): BoundMessage =>
    typeof message === 'string' ? textMessage(() => message, 'literal') : bindPattern!(message);
  const find = lazyBinder(messages, bindMessage, missing);
  const findMarkup = renderer.finder?.(content, bindPattern as never, find) ?? find;

  // A key that is missing gets its error as in `t(key)`, but not a name that frameworks and promises probe objects for.
  const isKey = (name: string | symbol): name is string =>
    typeof name === 'string' && (messages.has(name) || !/^(then$|toJSON$|[_$])/.test(name));

  const t = Object.assign((key: string, args?: object) => find(key)(args), {
    toParts: (key: string, args?: object) => find(key).toParts(args),
    toHtml: (key: string, args?: object) => renderer.toHtml(findMarkup(key).toParts(args), args),
    toNodes<Node>(key: string, args: object | undefined, createNode: CreateNode<Node>) {
      checkType(typeof createNode === 'function', 'createNode', 'a function', createNode);
      return renderer.toNodes(findMarkup(key).toParts(args), args, createNode);
    },
    by: new Proxy<LooseMessages['by']>(
      {},
      {
        get: (_target, key) => (isKey(key) ? (args?: object) => find(key)(args) : undefined),
      },
    ),
    has(key: string): key is string {
      checkString('key', key);
      return messages.has(key);
    },
    locale,
    currency,
    [ORIGIN]: { content, options, bindPattern },
  });
  // The host takes milliseconds to tell its zone, and most pages never ask.
  const zoneId = (): string => (typeof timeZone === 'string' ? timeZone : (timeZone?.getID() ?? defaultZoneId()));
  return Object.defineProperty(t, 'timeZone', { get: zoneId, enumerable: true }) as typeof t & { timeZone: string };
}

/** The likely reason why a key is missing, if the compiler has noted one. */
export function hintFor({ hints }: Content, key: string): string | undefined {
  return hints?.find(([, keys]) => keys?.includes(key) ?? true)?.[0];
}

/** The versions that `createCatalog` and `loadCatalog` run. */
export const VERSIONS: readonly number[] = [2, VERSION];

/** Refuses a module that a later release compiled. */
export function checkVersion(name: string, compiled: { readonly version: number }, versions: readonly number[]): void {
  checkOptions(compiled, name);
  if (versions.includes(compiled.version)) return;
  const expected = `${versions.join(' or ')} for this release`;
  throw outOfRange(`${name}.version`, expected, compiled.version, 'UNKNOWN_CATALOG_VERSION');
}

function textMessage(textOf: (args?: object) => string, type: string): BoundMessage {
  const toParts = (args?: object): MessagePart[] => {
    const value = textOf(args);
    return value ? [{ type, value }] : [];
  };
  return Object.assign(textOf, { toParts });
}

/** `load` passes a tag. A caller who imports a locale's module may pass any spelling, and it stays theirs. */
function tagOf(locale: LocaleLike): string {
  const isLocale = typeof locale === 'string' || locale instanceof Intl.Locale;
  const tag = isLocale ? String(locale) : (locale as Partial<{ toLanguageTag(): string }> | null)?.toLanguageTag?.();
  checkType(tag !== undefined, 'locale', 'a string or a Locale', locale);
  return tag.replaceAll('_', '-');
}
