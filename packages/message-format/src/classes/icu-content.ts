import { ChoiceFormat } from '@x/choice-format';
import { createIcuDateFormatter, createIcuDateReader } from '@x/date-format/internal';
import { type Format, PatternError } from '@x/format';
import type { ArgumentFormat } from '../bind/message-type.js';
import type { ArgumentNode, MessageNode, TextNode } from '../tree/model.js';
import { dateStyleOf } from '../types/date-argument.js';
import { type Content, toContent } from './content.js';
import type { FormattedNode } from './icu-arguments.js';
import { createSubformat, type Settings } from './subformats.js';
import { TypeFormat } from './type-format.js';

/** An ICU message as the reader needs it. */
export function icuContent(nodes: readonly MessageNode[], pattern: string, settings: Settings): Content {
  return toContent<Exclude<MessageNode, TextNode>>(nodes, (node) => {
    if (node.kind === 'argument') {
      const { name, style, format }: FormattedNode = node;
      if (!/^\s*::/.test(style))
        return { name, format: format ?? calendarFormat(node, settings) ?? createSubformat(node, pattern, settings) };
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

/** For a date or time that SimpleDateFormat would read in another calendar than the message writes it in. */
function calendarFormat({ type, style }: ArgumentNode, { locale, timeZone, types }: Settings): Format | undefined {
  if ((type !== 'date' && type !== 'time') || (types && Object.hasOwn(types, type))) return undefined;
  const named = dateStyleOf(style);
  const options = { locale, timeZone, ...(named ? { [`${type}Style`]: named } : { pattern: style }) };
  const parse = createIcuDateReader(options);
  return (
    parse &&
    new TypeFormat(type, style, Object.assign(createIcuDateFormatter(options), { parse }) as ArgumentFormat<unknown>)
  );
}
