// All our use of bidi-js, which implements UAX #9.
import factory, { type Bidi as Library, type BidiCharTypeName } from 'bidi-js';

/** A value of Unicode's Bidi_Class, by its short name. */
export type BidiClass = BidiCharTypeName;

let library: Library | undefined;

function loaded(): Library {
  // Its declarations describe an ES module, so TypeScript looks for the function one level too deep.
  return (library ??= (factory as unknown as () => Library)());
}

/** `char` is one code point. */
export function classOf(char: string): BidiClass {
  return loaded().getBidiCharTypeName(char);
}

/** The level of each code unit of one paragraph. The library takes a surrogate for a letter, so `text` has none. */
export function levelsOf(text: string, paragraphLevel: number): Uint8Array {
  return loaded().getEmbeddingLevels(text, paragraphLevel === 0 ? 'ltr' : 'rtl').levels;
}
