import type { ArgumentName } from '../tree/model.js';
import { checkNumeric, type NumberArgument } from './numeric.js';
import type { Step } from './render.js';
import { type BoundBranch, branchesByKey } from './select.js';
import { emitArgument, type Slot } from './slot.js';
import type { PlainFormats, PluralSelector } from './source.js';

export interface Plural {
  readonly name: ArgumentName;
  /** What is subtracted from the argument for `#` and for the category. */
  readonly offset: number;
}

export function pluralSlot(
  { name, offset }: Plural,
  branches: readonly BoundBranch[],
  categoryOf: PluralSelector,
): Slot {
  const renders = branchesByKey(branches);
  const other = renders.get('other')!;
  let largestExact = -Infinity;
  for (const key of renders.keys()) if (typeof key === 'number' && key > largestExact) largestExact = key;

  const step: Step = (_name, value, args, sink) => {
    const number = checkNumeric(name, value);
    // Most numbers are past every exact key and of the category `other`, and so need no look-up.
    const double = Number(number);
    const exact = double <= largestExact ? renders.get(double) : undefined;
    if (exact) return exact(args, sink, number);
    const category = categoryOf(subtract(number, offset));
    const render = category === 'other' ? other : (renders.get(category) ?? other);
    return render(args, sink, number);
  };
  return { role: 'branching', name, step };
}

/** The `#` in a branch of `plural`, which has checked the value already. */
export function poundSlot({ name, offset }: Plural, source: PlainFormats): Slot {
  const format = source.formatFor(name, 'number');
  const step: Step = (_name, value, _args, sink) =>
    emitArgument(name, format, subtract(value as NumberArgument, offset), sink);
  return { role: 'pound', name, step };
}

/** A bigint stays exact where it can. */
function subtract(value: NumberArgument, offset: number): NumberArgument {
  if (offset === 0) return value;
  return typeof value === 'bigint' && Number.isInteger(offset) ? value - BigInt(offset) : Number(value) - offset;
}
