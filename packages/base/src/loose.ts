// What lenient parsing treats as one character: keyboards, and versions of the locale data, differ in these.

const SPACES = /\p{Zs}/u;
const MINUSES = /[\u2010-\u2013\u207b\u208b\u2212\u2796\ufe63\uff0d]/;
const APOSTROPHES = /[\u02bc\u2018\u2019]/;

/** The ASCII space, hyphen or apostrophe for any kind of space, minus or apostrophe; other code units as they are. */
export function looseUnit(unit: number): number {
  if (unit < 0xa0) return unit;
  const char = String.fromCharCode(unit);
  if (SPACES.test(char)) return 0x20;
  if (MINUSES.test(char)) return 0x2d;
  return APOSTROPHES.test(char) ? 0x27 : unit;
}

/** The left-to-right, right-to-left and Arabic letter marks, which nobody sees or types. */
export function isBidiMark(unit: number): boolean {
  return unit === 0x200e || unit === 0x200f || unit === 0x61c;
}

/** The index after `expected` when it stands loosely at `index` of `text`, bidi marks aside; otherwise -1. */
export function matchLoosely(text: string, index: number, expected: string): number {
  for (let at = 0; at < expected.length; at++) {
    const unit = expected.charCodeAt(at);
    if (text.charCodeAt(index) === unit) {
      index++;
    } else if (!isBidiMark(unit)) {
      while (isBidiMark(text.charCodeAt(index))) index++;
      if (index >= text.length || looseUnit(text.charCodeAt(index)) !== looseUnit(unit)) return -1;
      index++;
    }
  }
  return index;
}
