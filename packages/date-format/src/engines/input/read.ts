import { excerpt } from '@x/base';
import { expected } from './faults.js';
import { endsOfGap, type Gap } from './gap.js';
import { type Entry, type Fault, isFault } from './model.js';
import type { Plan, Stage } from './plan.js';
import { skipSpaces, type TypedText } from './text.js';

/** What the whole text says of each field of the pattern, in the pattern's order. */
export function readEntries({ stages, tail }: Plan, text: TypedText): Entry[] | Fault {
  const entries: Entry[] = [];
  for (const stage of stages) {
    const read = readStage(stage, text, entries.at(-1)?.end ?? 0);
    if (isFault(read)) return read;
    for (const entry of read) entries.push(entry);
  }
  const index = entries.at(-1)?.end ?? 0;
  const [end] = endsOfGap(tail, text.folded, index);
  if (end === undefined) return missingGap(tail, text, index);
  return end < text.folded.length ? expected('TRAILING_TEXT', 'the end of the text', text, end) : entries;
}

export function readStage({ gap, step }: Stage, text: TypedText, index: number): readonly Entry[] | Fault {
  let firstFault: Fault | undefined;
  for (const start of endsOfGap(gap, text.folded, index)) {
    const entries = step.read(text, start);
    if (!isFault(entries)) return entries;
    firstFault ??= entries;
  }
  return firstFault ?? missingGap(gap, text, index);
}

function missingGap({ literal }: Gap, text: TypedText, index: number): Fault {
  return expected('EXPECTED_TEXT', excerpt(literal.trim()), text, skipSpaces(text.folded, index));
}
