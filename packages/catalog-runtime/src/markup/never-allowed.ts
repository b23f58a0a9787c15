// What no config may allow. The compiler refuses to list these, and the renderer to make them, whatever a module says.

/** Their content is code or raw text, or they change the whole page, so that an argument could not stay text. */
const FORBIDDEN_ELEMENTS =
  'animate base body embed frame frameset head html iframe link meta noembed noframes noscript object plaintext ' +
  'script set style template xmp';

/** Handlers, and what a browser or a framework parses as HTML. */
const FORBIDDEN_ATTRIBUTE = /^(on|srcdoc$|innerhtml$|outerhtml$|dangerouslysetinnerhtml$)/i;

/** With no other sign, a name cannot end its tag, have a namespace, or be Vue's `.property`. */
const NAME = /^[a-z][a-z\d-]*$/i;

export function isHarmlessElement(name: string): boolean {
  return NAME.test(name) && !FORBIDDEN_ELEMENTS.split(' ').includes(name.toLowerCase());
}

export function isHarmlessAttribute(name: string): boolean {
  return NAME.test(name) && !FORBIDDEN_ATTRIBUTE.test(name);
}
