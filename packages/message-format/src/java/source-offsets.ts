import type { Choice } from '@x/choice-format/internal';

/** For each unit of a choice's unquoted text, and for its end, the offset in `pattern` that it comes from. */
export function sourceOffsets(pattern: string, { text, textStart, end }: Choice): Uint32Array {
  const offsets = new Uint32Array(text.length + 1).fill(end);
  for (let index = textStart, count = 0; index < end; index++) {
    if (pattern[index] !== "'") offsets[count++] = index;
    else if (index + 1 < end && pattern[index + 1] === "'") offsets[count++] = index++;
  }
  return offsets;
}
