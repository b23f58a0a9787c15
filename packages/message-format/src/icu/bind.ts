import { textOf } from '@x/base';
import { PatternError } from '@x/format';
import { bindArgument, bindType, type Scope } from '../bind/argument.js';
import { choiceStep } from '../bind/choice.js';
import { placeholder, type Render, sequence } from '../bind/render.js';
import type { ArgumentNode, Branch, MessageNode, TextNode } from '../tree/model.js';
import type { ArgumentFormat } from '../types/message-type.js';
import { readNamed } from './arguments.js';
import { bindPlural } from './plural.js';
import { bindTag } from './tag.js';

/** The shared options of a message, and how each of its simple arguments gets a format. */
export interface IcuScope {
  readonly options: Scope;
  readonly formatOf: (node: ArgumentNode) => ArgumentFormat<unknown>;
}

/** `patternOf` gives the text that a node's offsets refer to. */
export function icuScope(options: Scope, patternOf: (node: ArgumentNode) => string): IcuScope {
  const formatOf = (node: ArgumentNode): ArgumentFormat<unknown> => {
    if (/^(spellout|ordinal|duration)$/.test(node.type) && !options.types?.[node.type]) {
      const reason = `ICU's type "${node.type}" is not supported; expected one of your own in options.types`;
      throw new PatternError('UNSUPPORTED_TYPE', reason, patternOf(node), node.start);
    }
    return bindType(node, options, patternOf(node));
  };
  return { options, formatOf };
}

/** `pound` binds the `#` of the plural whose branch this is. */
export function bindIcuNodes(nodes: readonly MessageNode[], scope: IcuScope, pound?: () => Render): Render {
  return sequence(nodes.map((node) => (node.kind === 'text' ? node.value : bindIcuNode(node, scope, pound))));
}

function bindIcuNode(node: Exclude<MessageNode, TextNode>, scope: IcuScope, pound?: () => Render): Render {
  switch (node.kind) {
    case 'pound':
      return pound?.() ?? sequence(['#']);
    case 'argument':
      return bindArgument(readNamed, node, scope.formatOf(node));
    case 'tag':
      return bindTag(node.name, bindIcuNodes(node.nodes, scope, pound));
    case 'choice': {
      const choices = node.branches.map((branch) => ({ ...branch, render: bindIcuNodes(branch.nodes, scope) }));
      return placeholder(readNamed, node.name, choiceStep(node.name, choices));
    }
    case 'select': {
      const branches = bindBranches(node.branches, scope);
      return placeholder(readNamed, node.name, (value, args, sink) =>
        (branches.get(textOf(value)) ?? branches.get('other')!)(args, sink),
      );
    }
    case 'plural':
      return bindPlural(node, scope, (ownPound) => bindBranches(node.branches, scope, ownPound));
  }
}

/** By key, where `=1.0` is the number 1. Of two branches with one key, the first counts. */
export type BoundBranches = ReadonlyMap<string | number, Render>;

function bindBranches(branches: readonly Branch[], scope: IcuScope, pound?: () => Render): BoundBranches {
  return new Map(
    branches
      .map(({ key, nodes }) => [key[0] === '=' ? +key.slice(1) : key, bindIcuNodes(nodes, scope, pound)] as const)
      .reverse(),
  );
}
