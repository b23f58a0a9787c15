// The markup of a message is compiled to a second message, with the same arguments and branches, among whose nodes
// stand steps. A step is an object, where text is a string and an argument an array, so no text can become one.
//
//     See <a href="{0}">it</a>
//     'See ', { open: 'element', name: 'a' }, { open: 'attribute', name: 'href' }, [0], CLOSE, 'it', CLOSE
//
// Users keep compiled catalogs: never change what a step means.

export interface OpeningStep {
  /**
   * - `attribute`: of the element that is open. Its content is the value.
   * - `tag-or-element`: a tag of ICU's syntax, which is an element unless the caller gives a function for it.
   * - `tag-or-text`: the same for a name that is no safe element. Without a function, the tag is text.
   */
  readonly open: 'element' | 'attribute' | 'tag-or-element' | 'tag-or-text';
  readonly name: string;
}

/** Closes what was opened last. */
export interface ClosingStep {
  readonly close: true;
}

export type MarkupStep = OpeningStep | ClosingStep;

export const CLOSE: ClosingStep = { close: true };
