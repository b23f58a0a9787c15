// The fixed parts of keys that a source puts together.

/** What follows a quote, up to the next or to a placeholder, and then how it goes on. */
const AFTER_QUOTE = /['"`]([^'"`{\n]+)(?=(\{|['"`]\s{0,200}(?:\+|\.concat\b))|(['"`])|\n|$)/g;

/** `const GROUP = 'error'`. */
const CONSTANT = /(?<![\w$])([\w$]+)\s{0,200}=\s{0,200}['"`]([^'"`\s]+)['"`]/g;

/** A name that starts a longer text: `` `${GROUP}.… `` or `GROUP + …`. */
const LEADING_NAME = /`\$\{([\w$]+)\}(?!`)|(?<![\w$])([\w$]+)\s{0,200}\+(?![+=])/g;

/** `['error', code].join('.')`. */
const JOINED_LIST = /\[\s{0,200}['"`]([^'"`\s]+)['"`]\s{0,200},[^[\]]{0,200}\]\s{0,200}\.join\(/g;

/** Between two values, with a separator on either side of a word. */
const MIDDLE = /(?:\}|\+\s{0,200}['"`])([._:/-][\p{L}\p{N}\p{M}_.-]+[._:/-])(?=\$?\{|['"`]\s{0,200}\+)/gu;

/** After a value, from a separator or a capital on. A small letter there is a unit or a plural, as in `${n}px`. */
const END = /(?:\}|\+\s{0,200}['"`])([._:/\p{Lu}-][\p{L}\p{N}\p{M}_.:/-]+)(?=['"`])/gu;

export function listStarts(text: string): string[] {
  return [...listWrittenStarts(text), ...listNamedStarts(text), ...firstGroupsOf(text, JOINED_LIST)];
}

/** `` `${menu}.file.${item}` ``. */
export function listMiddles(text: string): string[] {
  return firstGroupsOf(text, MIDDLE);
}

/** `` `${section}.title` `` and `field + 'Label'`. */
export function listEnds(text: string): string[] {
  return firstGroupsOf(text, END);
}

/** `` `error.${code}` ``, `'error.' + code`, Svelte's `"error.{code}"`, and any text that ends as `'error.'` does. */
function listWrittenStarts(text: string): string[] {
  return [...text.matchAll(AFTER_QUOTE)].flatMap(([, run = '', continuation, closing]) => {
    const start = continuation === '{' ? run.replace(/\$$/, '') : run;
    const isStart = continuation !== undefined || (closing !== undefined && /[._:/-]$/.test(run));
    return isStart && start ? [start] : [];
  });
}

/** The constants of the same file that start a longer text. */
function listNamedStarts(text: string): string[] {
  const leading = new Set([...text.matchAll(LEADING_NAME)].map(([, inTemplate, added]) => inTemplate ?? added));
  return [...text.matchAll(CONSTANT)].filter(([, name]) => leading.has(name)).map(([, , value]) => value!);
}

function firstGroupsOf(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].map(([, group]) => group!);
}
