import { PatternError } from '@x/format';
import { textOf } from '../bind/any-value.js';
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

export function bindIcuNode(node: Exclude<MessageNode, TextNode>, scope: IcuScope, pound?: () => Render): Render {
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
      const branch = bindBranches(node.branches, scope);
      return placeholder(readNamed, node.name, (value, args, sink) => branch(textOf(value))(args, sink));
    }
    case 'plural':
      return bindPlural(node, scope, (ownPound) => bindBranches(node.branches, scope, ownPound));
  }
}

/** Finds a branch by its key, or else `other`. Of two with one key, the first counts. */
function bindBranches(branches: readonly Branch[], scope: IcuScope, pound?: () => Render): (key: string) => Render {
  const renders = new Map<string, Render>();
  for (const { key, nodes } of branches) {
    const render = bindIcuNodes(nodes, scope, pound);
    if (!renders.has(key)) renders.set(key, render);
  }
  return (key) => renders.get(key) ?? renders.get('other')!;
}
