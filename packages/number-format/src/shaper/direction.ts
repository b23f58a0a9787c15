// JavaScript has no Bidi_Class to ask. These are its classes L, R and AL in the BMP, told by general category.

/** Modifier letters and digits that take the direction of their surroundings. */
const WEAK =
  '0-9\u02b9\u02ba\u02c6-\u02cf\u02ec\u0374\u0660-\u0669\u06f0-\u06f9\u2e2f\ua67f\ua717-\ua71f\ua788\uff10-\uff19';

/** Stretches whose punctuation, symbols and numerals have a direction. */
const STRONG_SIGNS =
  '\u0482-\u0589\u05be-\u05f4\u0608\u060b\u060d\u061b-\u061f\u066d-\u06d4\u06fd-\u070f\u07fe-\u0888' +
  '\u0964-\u0970\u09f4-\u09fa\u09fd-\u0af0\u0b70-\u0bf2\u0c77\u0c7f-\u0df4\u0e4f-\u0f38\u0f85-\u137c' +
  '\u166d-\u166e\u16eb-\u17da\u19da\u1a1e-\u1cd3\u200e-\u200f\u214f\u2160-\u2188\u2336-\u237a\u2395' +
  '\u249c-\u24e9\u26ac\u2800-\u28ff\u2d70\u3007\u3021-\u3029\u3038-\u303a\u3190-\u319f\u3200-\u321c' +
  '\u3220-\u324f\u3260-\u327b\u327f-\u32b0\u32c0-\u32cb\u32d0-\u3376\u337b-\u33dd\u33e0-\u33fe\ua4fe-\ua4ff' +
  '\ua6e6-\ua6f7\ua789-\ua78a\ua830-\ua837\ua8ce-\uab5b\uabeb\ufbb2-\ufbc2\ufdfc';

let strong: RegExp | undefined;

/** Whether a UTF-16 unit has a direction of its own, and so ends the context before it. As in Java, no surrogate has. */
export function isStrong(unit: string): boolean {
  // Two Kannada vowel signs are the only nonspacing marks with a direction.
  strong ??= RegExp(`(?![\\p{Mn}\\p{Me}${WEAK}])[\\p{L}\\p{Mc}\\p{Nd}\\p{Co}${STRONG_SIGNS}]|\u0cbf|\u0cc6`, 'u');
  return strong.test(unit);
}
