import { excerpt, PatternError, placeFaults, wrongType } from '@x/base';
import type { ArgumentName, ArgumentNode } from '../tree/model.js';
import type { ArgumentFormat, MessageOptions, TypeContext } from './message-type.js';
import type { PlainFormats } from './source.js';

/** What all the arguments of one message share: its options and its syntax. */
export type Scope = Omit<TypeContext, 'name' | 'type' | 'style'>;

/** In V8, a spread that is followed by more members takes several times as long, here and in `contextOf`. */
export function scopeOf(options: MessageOptions | undefined, own: Pick<Scope, 'syntax' | 'compile'>): Scope {
  return Object.assign({}, options, own);
}

/** Asks the node's type for its format. `pattern` is what the node's offsets refer to. */
export function bindType(node: ArgumentNode, pattern: string, scope: Scope): ArgumentFormat<unknown> {
  const { name, type, style } = node;
  const { types } = scope;
  if (types && Object.hasOwn(types, type)) {
    return inStyle(node, pattern, () => types[type]!(contextOf(scope, name, type, style)) as ArgumentFormat<unknown>);
  }
  const reason = `Expected a type in options.types, as in { number: numberType }, found ${excerpt(type)}`;
  throw new PatternError('MISSING_TYPE', reason, pattern, node.start);
}

/** Runs `bind`, and moves a fault that it finds in the node's style to its place in the whole pattern. */
export function inStyle<Result>(node: ArgumentNode, pattern: string, bind: () => Result): Result {
  return placeFaults(pattern, (offset) => node.styleStart + offset, bind);
}

/** Serves a plain `{0}` from the types named `number` and `date`. */
export function plainFormats(scope: Scope): PlainFormats {
  return { formatFor: (name, kind) => requireType(contextOf(scope, name, '', ''), kind) };
}

/** Binds the type that a value or a style calls for although the pattern does not name it. */
export function requireType(context: TypeContext, key: string): ArgumentFormat<unknown> {
  const type = context.types?.[key];
  if (type) return type(context) as ArgumentFormat<unknown>;
  throw wrongType(`For argument ${context.name}, options.types.${key}`, `${key}Type`, type, 'MISSING_TYPE');
}

function contextOf(scope: Scope, name: ArgumentName, type: string, style: string): TypeContext {
  return Object.assign({}, scope, { name, type, style });
}
