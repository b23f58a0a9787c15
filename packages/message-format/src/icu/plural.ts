import { resolveTag } from '@x/locale/internal';
import { pluralSelector, shortestDigits, showNumber } from '@x/number-format/internal';
import { requireType } from '../bind/any-value.js';
import { emitArgument, placeholder, type Render } from '../bind/render.js';
import type { MessageNode, PluralNode } from '../tree/model.js';
import type { ArgumentFormat } from '../types/message-type.js';
import { checkNumeric, type NumberArgument } from '../types/numeric.js';
import { readNamed } from './arguments.js';
import type { BoundBranches, IcuScope } from './bind.js';

/** The digits that `#` shows. */
const POUND_DIGITS: Parameters<typeof showNumber>[1] = {
  multiplier: 1,
  roundingMode: 'HALF_EVEN',
  minimumIntegerDigits: 1,
  maximumIntegerDigits: Infinity,
  minimumFractionDigits: 0,
  maximumFractionDigits: 3,
  minimumExponentDigits: 0,
};

export function bindPlural(
  node: PluralNode,
  { options, formatOf }: IcuScope,
  bindBranches: (pound: () => Render) => BoundBranches,
): Render {
  const { name, offset, branches } = node;
  const lessOffset = (value: NumberArgument): NumberArgument => {
    if (!offset) return value;
    return typeof value === 'bigint' && offset % 1 === 0 ? value - BigInt(offset) : Number(value) - offset;
  };
  let format: ArgumentFormat<unknown> | undefined;
  const bound = bindBranches(() => {
    format ??= requireType({ name, type: '', style: '', ...options }, 'number');
    return (args, sink) => emitArgument(name, format!, lessOffset(readNamed(args, name) as number), sink);
  });

  const select = pluralSelector(resolveTag(options.locale), node.ordinal ? 'ordinal' : 'cardinal', options.data);
  const shown = firstShown(branches.find(({ key }) => key === 'other')!.nodes, node);
  const show = shown?.kind === 'argument' && shown.type ? formatOf(shown).show : undefined;
  const categoryOf = (number: NumberArgument): string =>
    select(
      show?.(number) ??
        (Number.isSafeInteger(number) ? (number as number) : showNumber(shortestDigits(number), POUND_DIGITS)),
    );

  return placeholder(readNamed, name, (value, args, sink) => {
    const number = checkNumeric(name, value);
    return (bound.get(Number(number)) ?? bound.get(categoryOf(lessOffset(number))) ?? bound.get('other')!)(args, sink);
  });
}

/** As in ICU, the first place where the `other` branch shows the number decides which digits the rules see. */
function firstShown(nodes: readonly MessageNode[], plural: PluralNode): MessageNode | undefined {
  for (const node of nodes) {
    if (node.kind === 'pound' || (node.kind === 'argument' && node.name === plural.name)) return node;
    const inside = node.kind === 'tag' && firstShown(node.nodes, plural);
    if (inside) return inside;
  }
  return undefined;
}
