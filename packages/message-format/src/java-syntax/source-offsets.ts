import type { Choice } from '@x/choice-format/internal';

/** For each unit of a choice's unquoted text, and for its end, the offset in `pattern` that it comes from. */
export function sourceOffsets(pattern: string, { textStart, end }: Choice): number[] {
  const offsets: number[] = [];
  for (let index = textStart; index < end; index++) {
    // Two apostrophes are one unit of the text, and one alone is none.
    const isDoubled = index + 1 < end && pattern.startsWith("''", index);
    if (isDoubled || pattern[index] !== "'") offsets.push(index);
    if (isDoubled) index++;
  }
  offsets.push(end);
  return offsets;
}
