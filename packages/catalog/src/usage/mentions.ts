// Keys are found in source files as plain text, so that one way serves JavaScript and every language of templates.
// To keep a key too many costs a few bytes, so each doubt is settled for keeping it.

/** What one source file says that may be a key, or a part of one. */
export interface Mentions {
  /** The file's text and, if it has escapes or entities, the same with those undone. */
  readonly texts: readonly string[];
  readonly words: ReadonlySet<string>;
  /** The starts and the ends of keys that are put together. */
  readonly starts: ReadonlySet<string>;
  readonly ends: ReadonlySet<string>;
}

/** Such as `cart.total` or `sign-in`. */
const WORD = /[\p{L}\p{N}\p{M}_]+(?:[.-][\p{L}\p{N}\p{M}_]+)*/gu;

/** What follows a quote, up to the next or to a placeholder, and then how it goes on. */
const AFTER_QUOTE = /['"`]([^'"`{\n]+)(?=(\{|['"`]\s{0,200}(?:\+|\.concat\b))|(['"`])|\n|$)/g;

/** `${section}.title` and `section + '.title'`. */
const END = /(?:\}|\+\s{0,200}['"`])([._:/-][\p{L}\p{N}\p{M}_.:/-]+)(?=['"`])/gu;

const ESCAPE = /\\(?:u\{([\da-f]{1,5})\}|u([\da-f]{4})|x([\da-f]{2})|(.))|&#x([\da-f]{1,5});|&(#\d{1,5}|\w{2,4});/gi;

const CONTROLS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', apos: "'", gt: '>', lt: '<', nbsp: '\u00A0', quot: '"' };

export function readMentions(source: string): Mentions {
  const texts = [...new Set([source, source.replace(ESCAPE, unescape)])];
  return {
    texts,
    words: new Set(texts.flatMap(wordsOf).flatMap(withMember)),
    starts: new Set(texts.flatMap(listStarts)),
    ends: new Set(texts.flatMap((text) => [...text.matchAll(END)].map(([, end]) => end!))),
  };
}

export function wordsOf(text: string): string[] {
  return text.match(WORD) ?? [];
}

/** `t.by.title` has the key `title`. */
function withMember(word: string): string[] {
  const member = word.includes('by.') ? /(?:^|\.)by\.([^.-]+)/.exec(word)?.[1] : undefined;
  return member === undefined ? [word] : [word, member];
}

/** `` `error.${code}` ``, `'error.' + code`, Svelte's `"error.{code}"`, and a constant that ends as `'error.'` does. */
function listStarts(text: string): string[] {
  return [...text.matchAll(AFTER_QUOTE)].flatMap(([, run = '', continuation, closing]) => {
    const start = continuation === '{' ? run.replace(/\$$/, '') : run;
    const isStart = continuation !== undefined || (closing !== undefined && /[._:/-]$/.test(run));
    return isStart && start ? [start] : [];
  });
}

function unescape(written: string, ...groups: (string | undefined)[]): string {
  const [point, unit, byte, character, hexEntity, entity = ''] = groups;
  const hex = point ?? unit ?? byte ?? hexEntity;
  if (hex !== undefined) return String.fromCodePoint(Number.parseInt(hex, 16));
  if (character !== undefined) return CONTROLS[character] ?? character;
  return entity.startsWith('#') ? String.fromCodePoint(Number(entity.slice(1))) : (ENTITIES[entity] ?? written);
}
