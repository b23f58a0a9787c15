import { excerpt, placeFaults } from '@x/base';
import { PatternError } from '@x/format';
import type { ArgumentNode } from '../tree/model.js';
import type { ArgumentFormat, TypeContext } from '../types/message-type.js';
import { anyValueFormat } from './any-value.js';
import { emitArgument, placeholder, type ReadArgument, type Render } from './render.js';

/** What all the arguments of one message share. */
export type Scope = Omit<TypeContext, 'name' | 'type' | 'style'>;

/** Asks the node's type for its format. `pattern` is what the node's offsets refer to. */
export function bindType(node: ArgumentNode, scope: Scope, pattern: string): ArgumentFormat<unknown> {
  const { name, type, style } = node;
  const { types } = scope;
  const context = { name, type, style, ...scope };
  if (!type) return anyValueFormat(context);
  if (types && Object.hasOwn(types, type)) {
    return inStyle(node, pattern, () => types[type]!(context) as ArgumentFormat<unknown>);
  }
  const reason = `Expected a type that is in options.types, as in { number: numberType }, found ${excerpt(type)}`;
  throw new PatternError('MISSING_TYPE', reason, pattern, node.start);
}

/** Runs `bind`, and moves a fault that it finds in the node's style to its place in the whole pattern. */
export function inStyle<Result>(node: ArgumentNode, pattern: string, bind: () => Result): Result {
  return placeFaults(pattern, (offset) => node.styleStart + offset, bind);
}

export function bindArgument(
  read: ReadArgument,
  { name }: Pick<ArgumentNode, 'name'>,
  format: ArgumentFormat<unknown>,
): Render {
  return placeholder(read, name, format.step ?? ((value, _args, sink) => emitArgument(name, format, value, sink)));
}
