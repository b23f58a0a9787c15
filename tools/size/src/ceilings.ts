/** What an import may not grow past, where it has no budget or misses it: about a tenth above its size. */
export const CEILINGS: Readonly<Record<string, number>> = {};
