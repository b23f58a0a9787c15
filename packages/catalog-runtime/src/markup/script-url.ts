/** Attributes that are shown and never followed, so that a title may begin with "JavaScript:". */
const PROSE_ATTRIBUTE = /^(title|alt|label|placeholder|aria-.*)$/;

/** `data:` is among them, as it can hold a whole page. */
const SCRIPT_SCHEME = /^(javascript|vbscript|data):/i;

/** Takes the place of a script URL. It leads nowhere, and a router's link, which needs some URL, accepts it. */
export const DEAD_URL = 'about:invalid';

/**
 * Whether following the value would run code. A project can allow attributes of its own, so each one counts as a URL
 * unless it is known to be prose.
 */
export function isScriptUrl(attribute: string, value: string): boolean {
  // A browser passes over control characters and spaces before a scheme, and over tabs and line ends inside it.
  return !PROSE_ATTRIBUTE.test(attribute) && SCRIPT_SCHEME.test(value.replace(/[\0- ]/g, ''));
}
