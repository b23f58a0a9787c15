// The markup of a message is compiled to a second message, with the same arguments and branches, whose literal text
// holds steps between pairs of NUL. HTML cannot express that character, and only literal text is searched for it, so
// neither a translation nor an argument can forge a step. With | for NUL:
//
//     See <a href="{0}">it</a>      See |<a||@href|{0}|>|it|>|
//
// Users keep compiled catalogs: never change what a step means.

export const STEP_FENCE = '\0';

/** With a name, opens an element. */
export const OPEN_ELEMENT = '<';
/** With a name, opens an attribute of the element that is open. Its content is the value. */
export const OPEN_ATTRIBUTE = '@';
/** With a name, opens a tag of ICU's syntax, which is an element unless the caller gives a function for it. */
export const OPEN_TAG_OR_ELEMENT = '!';
/** The same for a name that is no safe element: without a function, the tag is text. */
export const OPEN_TAG_OR_TEXT = '?';
/** Closes what was opened last. */
export const CLOSE = '>';
