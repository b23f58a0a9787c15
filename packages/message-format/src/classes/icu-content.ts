import { ChoiceFormat } from '@x/choice-format';
import { PatternError } from '@x/format';
import type { MessageNode, TextNode } from '../tree/model.js';
import { type Content, toContent } from './content.js';
import type { FormattedNode } from './icu-arguments.js';
import { createSubformat, type Settings } from './subformats.js';

/** An ICU message as the reader needs it. */
export function icuContent(nodes: readonly MessageNode[], pattern: string, settings: Settings): Content {
  return toContent<Exclude<MessageNode, TextNode>>(nodes, (node) => {
    if (node.kind === 'argument') {
      const { name, style, format }: FormattedNode = node;
      if (!/^\s*::/.test(style)) return { name, format: format ?? createSubformat(node, pattern, settings) };
    }
    if (node.kind === 'choice' && node.branches.every((branch) => branch.nodes.every(({ kind }) => kind === 'text'))) {
      const limits = node.branches.map(({ limit }) => limit);
      const texts = node.branches.map((branch) => (branch.nodes[0] as TextNode | undefined)?.value ?? '');
      return { name: node.name, format: new ChoiceFormat(limits, texts) };
    }
    const reason = 'Expected text, a simple argument or a choice of texts, as nothing else can be read back';
    throw new PatternError('CANNOT_PARSE', reason, pattern, node.start);
  });
}
