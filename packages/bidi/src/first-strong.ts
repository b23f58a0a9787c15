import { type Character, ISOLATE_STARTS } from './layout.js';

const LEFT_TO_RIGHT_ISOLATE = { text: '\u2066', bidiClass: 'LRI' } as const;
const RIGHT_TO_LEFT_ISOLATE = { text: '\u2067', bidiClass: 'RLI' } as const;

/**
 * Rules P2 and P3, in one pass for the paragraph and all its first-strong isolates. Each of those becomes the isolate
 * that it acts as. `firstStrongLevel` is undefined if the paragraph has no letter outside isolates.
 */
export function resolveFirstStrong(characters: readonly Character[]): {
  paragraph: Character[];
  firstStrongLevel: number | undefined;
} {
  /** By the index of an isolate's start, or by `undefined` for the paragraph. */
  const levels = new Map<number | undefined, number>();
  const open: number[] = [];
  characters.forEach(({ bidiClass }, index) => {
    const isStrong = bidiClass === 'L' || bidiClass === 'R' || bidiClass === 'AL';
    if (ISOLATE_STARTS.includes(bidiClass)) open.push(index);
    else if (bidiClass === 'PDI') open.pop();
    else if (isStrong && !levels.has(open.at(-1))) levels.set(open.at(-1), bidiClass === 'L' ? 0 : 1);
  });
  const paragraph = characters.map((character, index) => {
    if (character.bidiClass !== 'FSI') return character;
    return { ...character, ...(levels.get(index) === 1 ? RIGHT_TO_LEFT_ISOLATE : LEFT_TO_RIGHT_ISOLATE) };
  });
  return { paragraph, firstStrongLevel: levels.get(undefined) };
}
