import { checkType } from '@x/base';
import { type BoundMessage, type Content, ORIGIN, type SettledOptions } from './messages.js';
import { type CompiledCatalog, type CompiledPattern, formatKey } from '../model/compiled.js';

/** What a `t` was made from. */
export interface Origin {
  readonly content: Content;
  readonly options: SettledOptions;
  readonly bindPattern: ((pattern: CompiledPattern) => BoundMessage) | undefined;
}

/** What a message source must know of a `t` to follow Spring, for which the arguments decide what is a pattern. */
export interface CatalogFacts {
  readonly options: SettledOptions;
  /** Whether Spring's habit left the text raw, and it would read otherwise as a pattern. */
  isRaw(key: string): boolean;
  /** Whether the message may have `{min}` and its kin, which take no array. */
  hasNames(key: string): boolean;
  /** A pattern as it is written, where formatting it with no arguments does not give that. */
  patternOf(key: string): string | undefined;
  /** Formats as a plain `{0}` does, if the module has the data for that built in. */
  readonly formatPlain: ((value: unknown) => string) | undefined;
}

export function findOrigin(messages: unknown): Origin | undefined {
  return (messages as { [ORIGIN]?: Origin } | null | undefined)?.[ORIGIN];
}

/** `name` is that of the argument, for the error. */
export function originOf(messages: unknown, name: string): Origin {
  const origin = findOrigin(messages);
  checkType(origin, name, "what a compiled catalog's load gives", messages);
  return origin;
}

export function catalogOf(messages: unknown, name = 'messages'): CatalogFacts {
  const { content, options, bindPattern } = originOf(messages, name);
  const { raw, patterns, dates } = content as Partial<CompiledCatalog>;
  const [rawKeys, written] = [new Set(raw), new Map(patterns)];
  const namedKeys = new Set(content.messages.filter(hasAttributes).map(([key]) => key));
  // A module that has the plain date has the plain number too.
  const hasPlain = dates?.[formatKey({ syntax: 'java', type: '', style: '' })] !== undefined;
  const plain = hasPlain && content.messages.some(hasPlainArgument) ? bindPattern!(['java', [0]]) : undefined;
  return {
    options,
    isRaw: (key) => rawKeys.has(key),
    hasNames: (key) => namedKeys.has(key),
    patternOf: (key) => written.get(key),
    formatPlain: plain && ((value) => plain([value])),
  };
}

/** Then the module has imported the code for one. */
function hasPlainArgument([, message]: Content['messages'][number]): boolean {
  const isPlain = (node: unknown): boolean => Array.isArray(node) && node.length === 1;
  return Array.isArray(message) && message[0] === 'java' && message.some(isPlain);
}

function hasAttributes([, message]: Content['messages'][number]): boolean {
  return (
    Array.isArray(message) && ['bean-validation', 'spring-names', 'spring-validation'].includes(message[0] as string)
  );
}
