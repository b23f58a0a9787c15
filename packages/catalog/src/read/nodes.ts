import {
  ATTRIBUTE_TYPE,
  type Expression,
  EXPRESSION_TYPE,
  PRINTF_DATE_TYPE,
  PRINTF_TYPE,
  PROPERTY_TYPE,
  type StoredExpression,
  TEXT_TYPE,
} from '@x/catalog-runtime/internal';
import type { ArgumentName, ArgumentNode, MessageNode } from '@x/message-format';
import { listVariables } from '../syntax/bean-validation/variables.js';
import { NLS_MISSING } from '../syntax/nls.js';
import { storedSpecifierOf } from '../syntax/printf.js';

/**
 * The kind of value that a use of an argument calls for. A `plain` one follows the locale. A `value` does not, nor does a
 * `text`, which takes no date. `integer`, `float` and `character` are for printf's `%d`, `%f` and `%c`.
 */
export type ArgumentKind =
  | 'plain'
  | 'value'
  | 'text'
  | 'boolean'
  | 'number'
  | 'integer'
  | 'float'
  | 'character'
  | 'date'
  | 'list'
  | 'select'
  | 'tag'
  | 'custom';

export interface Use {
  /** For Wicket's `${user.name}`, the whole path. */
  readonly name: ArgumentName;
  readonly kind: ArgumentKind;
  /** False if the argument only picks a branch. */
  readonly isShown: boolean;
  readonly offset: number;
  /** True if many callers have no value for it, in Java too. */
  readonly isOptional?: boolean;
  /** True if Java's callers pass it, but the types must go on accepting calls without it. */
  readonly mayBeOmitted?: boolean;
  /** How to name it in a finding, where that is not `{name}`. */
  readonly written?: string | undefined;
}

export const DATE_TYPE: RegExp = /^(date|time|dtf_\w+|iso_\w+|basic_iso_date|rfc_1123_date_time)$/;

/** Every node, however deep, in the order of the pattern. */
export function flatten(nodes: readonly MessageNode[], into: MessageNode[] = []): MessageNode[] {
  for (const node of nodes) {
    into.push(node);
    if (node.kind === 'tag') flatten(node.nodes, into);
    if ('branches' in node) for (const branch of node.branches) flatten(branch.nodes, into);
  }
  return into;
}

/** The nodes, with what `replace` gives in place of each argument, however deep. */
export function mapArguments(
  nodes: readonly MessageNode[],
  replace: (node: ArgumentNode) => MessageNode,
): MessageNode[] {
  const mapInside = <Holder extends { readonly nodes: readonly MessageNode[] }>(holder: Holder): Holder => ({
    ...holder,
    nodes: mapArguments(holder.nodes, replace),
  });
  return nodes.map((node) => {
    if (node.kind === 'argument') return replace(node);
    if (node.kind === 'tag') return mapInside(node);
    if (node.kind === 'choice') return { ...node, branches: node.branches.map(mapInside) };
    return 'branches' in node ? { ...node, branches: node.branches.map(mapInside) } : node;
  });
}

/** Each use of an argument among `nodes`, which are flattened already. */
export function listUses(nodes: readonly MessageNode[], isOptional: (node: MessageNode) => boolean): Use[] {
  const named = nodes.filter((node) => node.kind !== 'text' && node.kind !== 'pound');
  return named.flatMap((node) => {
    if (node.kind === 'argument' && node.type === EXPRESSION_TYPE) return usesOfExpression(node);
    return isOptional(node) ? { ...useOf(node), isOptional: true } : useOf(node);
  });
}

function useOf(node: Extract<MessageNode, { name: unknown }>): Use {
  const { name, start: offset } = node;
  switch (node.kind) {
    case 'argument':
      return { name, kind: kindOf(node), isShown: true, offset, written: writtenOf(node) };
    case 'plural': {
      const isShown = node.branches.some((branch) => branch.nodes.some(({ kind }) => kind === 'pound'));
      return { name, kind: 'number', isShown, offset };
    }
    default:
      return { name, kind: node.kind === 'choice' ? 'number' : node.kind, isShown: node.kind === 'tag', offset };
  }
}

function usesOfExpression({ style, start }: ArgumentNode): Use[] {
  const [, expression] = JSON.parse(style) as StoredExpression;
  const mayBeOmitted = hasPathOrFormat(expression);
  return listVariables(expression).map(({ name, kind, isShown, format }) => {
    return { name, kind: format ? kindOf(format) : kind, isShown, offset: start, mayBeOmitted };
  });
}

/** To a program written for an earlier release, such an expression is text that takes no argument. */
function hasPathOrFormat(expression: Expression): boolean {
  if (typeof expression !== 'object' || expression === null) return false;
  if (expression[0] === 'path' || expression[0] === 'format') return true;
  const [, ...operands] = expression;
  return operands.some(hasPathOrFormat);
}

/** A specifier gets its index, as the second `%s` could not be told from the first. */
function writtenOf(node: ArgumentNode): string | undefined {
  const { type, name, style } = node;
  const isSpecifier = type === PRINTF_TYPE || type === PRINTF_DATE_TYPE;
  if (!isSpecifier && (type !== TEXT_TYPE || style === NLS_MISSING)) return undefined;
  if (!isSpecifier && !/^%(\d+\$|<)?s$/.test(style)) return style;
  return `%${Number(name) + 1}$${isSpecifier ? storedSpecifierOf(node)[5] : 's'}`;
}

function kindOf(node: Pick<ArgumentNode, 'type' | 'style'>): ArgumentKind {
  const { type } = node;
  if (type === TEXT_TYPE) return 'text';
  if (type === PRINTF_TYPE) return kindOfConversion(storedSpecifierOf(node)[5].toLowerCase());
  if (type === PRINTF_DATE_TYPE) return 'date';
  if (type === '' || type === PROPERTY_TYPE) return 'plain';
  if (type === ATTRIBUTE_TYPE) return 'value';
  if (type === 'number' || type === 'list') return type;
  return DATE_TYPE.test(type) ? 'date' : 'custom';
}

function kindOfConversion(conversion: string): ArgumentKind {
  if ('dox'.includes(conversion)) return 'integer';
  if ('efga'.includes(conversion)) return 'float';
  return conversion === 'c' ? 'character' : 'text';
}

/** Whether a use of this kind takes text and numbers alike, and so says nothing of its argument. */
export function isPlainKind(kind: ArgumentKind): boolean {
  return kind === 'plain' || kind === 'value' || kind === 'text';
}
