// Keys are found in source files as plain text, so that one way serves JavaScript and every language of templates.
// To keep a key too many costs a few bytes, so each doubt is settled for keeping it.
import { listEnds, listMiddles, listStarts } from './key-parts.js';

/** What one source file says that may be a key, or a part of one. */
export interface Mentions {
  /** The file's text and, if it has escapes or entities, the same with those undone. */
  readonly texts: readonly string[];
  readonly words: ReadonlySet<string>;
  /** The fixed parts of keys that are put together. */
  readonly starts: ReadonlySet<string>;
  readonly middles: ReadonlySet<string>;
  readonly ends: ReadonlySet<string>;
}

/** Such as `cart.total` or `sign-in`. */
const WORD = /[\p{L}\p{N}\p{M}_]+(?:[.-][\p{L}\p{N}\p{M}_]+)*/gu;

/** `t.by.title`, and `messages.title(…)` where that stands for `t.by`. */
const MEMBER = /(?<=\bby\.)[\p{L}\p{N}_]+|(?<=\.)[\p{L}\p{N}_]+(?=\()/gu;

const ESCAPE = /\\(?:u\{([\da-f]{1,5})\}|u([\da-f]{4})|x([\da-f]{2})|(.))|&#x([\da-f]{1,5});|&(#\d{1,5}|\w{2,4});/gi;

const CONTROLS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', apos: "'", gt: '>', lt: '<', nbsp: '\u00A0', quot: '"' };

export function readMentions(source: string): Mentions {
  const texts = [...new Set([source, source.replace(ESCAPE, unescape)])];
  return {
    texts,
    words: new Set(texts.flatMap((text) => [...wordsOf(text), ...(text.match(MEMBER) ?? [])])),
    starts: new Set(texts.flatMap(listStarts)),
    middles: new Set(texts.flatMap(listMiddles)),
    ends: new Set(texts.flatMap(listEnds)),
  };
}

export function wordsOf(text: string): string[] {
  return text.match(WORD) ?? [];
}

function unescape(written: string, ...groups: (string | undefined)[]): string {
  const [point, unit, byte, character, hexEntity, entity = ''] = groups;
  const hex = point ?? unit ?? byte ?? hexEntity;
  if (hex !== undefined) return String.fromCodePoint(Number.parseInt(hex, 16));
  if (character !== undefined) return CONTROLS[character] ?? character;
  return entity.startsWith('#') ? String.fromCodePoint(Number(entity.slice(1))) : (ENTITIES[entity] ?? written);
}
