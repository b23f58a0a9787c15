import { checkBoolean, checkLimit, checkOptions, checkString, MAX_NESTING, outOfRange, wrongType } from '@x/base';
import { MissingResourceError } from '@x/resource-bundle';
import { hintFor } from '../messages/messages.js';
import { type CatalogFacts, catalogOf, originOf } from '../messages/origin.js';
import { latePatterns } from './late-patterns.js';
import {
  attributesOf,
  checkResolvable,
  hasFinishedDefault,
  isResolvable,
  type MessageResolvable,
} from './resolvable.js';

/** What `load` gives, whatever its keys. */
export interface AnyMessages {
  (key: never, ...args: never): string;
  readonly has: (key: string) => boolean;
  readonly locale: string;
}

/** An array, as in Spring, or an object for a message whose arguments have names. Values may be resolvables. */
export type MessageSourceArguments = readonly unknown[] | Readonly<Record<string, unknown>>;

/** Spring's `MessageSource`, in the locale of its messages. */
export interface MessageSource {
  /** Throws a `MissingResourceError` if no bundle has the code and there is no default. */
  getMessage(code: string, args?: MessageSourceArguments | null, defaultMessage?: string | null): string;
  /** Takes the first of the codes that any bundle has. */
  getMessage(resolvable: MessageResolvable): string;
}

export interface MessageSourceOptions {
  /** Gives the code itself, in place of an error, if there is no message and no default. */
  readonly useCodeAsDefaultMessage?: boolean | undefined;
}

interface Bundle {
  readonly t: AnyMessages;
  readonly facts: CatalogFacts;
}

/**
 * Finds messages by codes that arrive at run time, in several bundles in turn, as Spring does in its basenames.
 *
 * @example
 * const source = createMessageSource([appMessages, commonMessages]);
 * errors.map((error) => source.getMessage(error)); // the `errors` of Spring Boot's response
 */
export function createMessageSource(
  messages: AnyMessages | readonly AnyMessages[],
  options: MessageSourceOptions = {},
): MessageSource {
  const bundles = toBundles(messages);
  checkOptions(options);
  const { useCodeAsDefaultMessage = false } = options;
  checkBoolean('useCodeAsDefaultMessage', useCodeAsDefaultMessage);
  const formatPattern = latePatterns(bundles.map(({ facts }) => facts));

  /** Gives `undefined` for no arguments. */
  const resolveArguments = (args: object | null | undefined, depth: number): object | undefined => {
    if (args == null) return undefined;
    const resolveOne = (value: unknown): unknown => (isResolvable(value) ? resolve(value, depth + 1) : value);
    if (Array.isArray(args)) return args.length > 0 ? args.map(resolveOne) : undefined;
    const entries = args instanceof Map ? [...(args as Map<string, unknown>)] : Object.entries(args);
    return Object.fromEntries(entries.map(([name, value]) => [name, resolveOne(value)]));
  };

  const resolve = (resolvable: MessageResolvable, depth: number): string => {
    checkLimit('NESTING_TOO_DEEP', 'Nesting of resolvables', depth, MAX_NESTING);
    checkResolvable(resolvable);
    const codes = resolvable.codes ?? [];
    // As in Spring, arguments are resolved to look a code up, and otherwise only for a default that is a pattern.
    const args = codes.length > 0 ? resolveArguments(resolvable.arguments, depth) : resolvable.arguments;
    const found = find(resolvable, args ?? undefined);
    if (found !== undefined) return found;
    const { defaultMessage } = resolvable;
    if (defaultMessage == null) return giveUp(codes);
    return hasFinishedDefault(resolvable) ? defaultMessage : formatText(defaultMessage, args, depth);
  };

  /** The message of the first code that any bundle has. */
  const find = (resolvable: MessageResolvable, args: object | undefined): string | undefined => {
    for (const code of resolvable.codes ?? []) {
      const bundle = bundles.find(({ t }) => t.has(code));
      if (!bundle) continue;
      const t = bundle.t as unknown as (key: string, args?: object) => string;
      if (bundle.facts.isRaw(code)) return formatText(t(code), args, 0);
      if (Array.isArray(args) && bundle.facts.hasNames(code))
        return t(code, { ...args, ...attributesOf(resolvable, args) });
      return args ? t(code, args) : (bundle.facts.patternOf(code) ?? t(code));
    }
    return undefined;
  };

  /** Without arguments Spring takes no text for a pattern. */
  const formatText = (text: string, args: object | null | undefined, depth: number): string => {
    if (!Array.isArray(args) || args.length === 0) return text;
    return formatPattern(text, () => resolveArguments(args, depth) as unknown[]);
  };

  /** As in Spring, the first code stands in for the message, but the last is the one that is missing. */
  const giveUp = (codes: readonly string[]): string => {
    if (useCodeAsDefaultMessage && codes.length > 0) return codes[0]!;
    const key = codes.at(-1) ?? '';
    const contents = bundles.map(({ t }) => originOf(t, 'messages').content);
    const baseName = contents.map((content) => content.baseName).join(', ');
    const hint = contents.map((content) => hintFor(content, key)).find(Boolean);
    throw new MissingResourceError({ key, baseName, locale: bundles[0]!.t.locale, hint });
  };

  return {
    getMessage(code: unknown, args?: MessageSourceArguments | null, defaultMessage?: string | null): string {
      if (typeof code === 'object' && code !== null && !Array.isArray(code)) return resolve(code, 0);
      if (typeof code !== 'string') throw wrongType('code', 'a string or a resolvable', code);
      if (args != null && typeof args !== 'object') throw wrongType('args', 'an array or an object', args);
      if (defaultMessage != null) checkString('defaultMessage', defaultMessage);
      const resolved = resolveArguments(args, 0);
      const found = find({ codes: [code] }, resolved);
      if (found !== undefined) return found;
      return defaultMessage == null ? giveUp([code]) : formatText(defaultMessage, resolved, 0);
    },
  };
}

function toBundles(messages: AnyMessages | readonly AnyMessages[]): Bundle[] {
  const list: readonly AnyMessages[] = Array.isArray(messages) ? messages : [messages];
  if (list.length === 0) throw outOfRange('messages.length', 'at least 1', 0);
  return list.map((t) => ({ t, facts: catalogOf(t, 'Each item of messages') }));
}
