// Windows' code page 949 is EUC-KR with the 8,822 Hangul syllables that it lacks. Browsers read those; Node does not.

const FIRST_SYLLABLE = 0xac00;
const LAST_SYLLABLE = 0xd7a3;
/** Both bytes of an EUC-KR character are at least this. */
const EUC_START = 0xa1;

/** Later editions of EUC-KR added these, and Node lacks them too. */
const LATER_SIGNS: readonly (readonly [number, string])[] = [
  [0xa2e6, '€'],
  [0xa2e7, '®'],
  [0xa2e8, '㉾'],
];

/** By their two bytes, as one number. */
let additions: ReadonlyMap<number, string> | undefined;

/** Reads code page 949 with a `decode` that need know only EUC-KR. */
export function decodeKorean(bytes: Uint8Array, decode: (bytes: Uint8Array) => string): string {
  additions ??= new Map([...LATER_SIGNS, ...listAddedSyllables()]);
  let text = '';
  let start = 0;
  for (let index = 0; index < bytes.length; index += bytes[index]! < 0x80 ? 1 : 2) {
    const added = additions.get((bytes[index]! << 8) | bytes[index + 1]!);
    if (added === undefined) continue;
    text += decode(bytes.subarray(start, index)) + added;
    start = index + 2;
  }
  return text + decode(bytes.subarray(start));
}

/** The syllables that EUC-KR lacks take, in Unicode's order, the pairs of bytes that it leaves free. */
function listAddedSyllables(): Map<number, string> {
  const hangulLeads = range(0xb0, 0xc8);
  const hangulBytes = hangulLeads.flatMap((lead) => range(EUC_START, 0xfe).flatMap((trail) => [lead, trail]));
  const inEuc = new Set(new TextDecoder('euc-kr').decode(Uint8Array.from(hangulBytes)));
  const addedLeads = range(0x81, 0xc6);
  // An ASCII letter, or any byte past ASCII but the first and the last.
  const addedTrails = [...range(0x41, 0x5a), ...range(0x61, 0x7a), ...range(0x81, 0xfe)];
  const freePairs = addedLeads.flatMap((lead) =>
    addedTrails.filter((trail) => lead < EUC_START || trail < EUC_START).map((trail) => (lead << 8) | trail),
  );
  const added = range(FIRST_SYLLABLE, LAST_SYLLABLE)
    .map((unit) => String.fromCharCode(unit))
    .filter((syllable) => !inEuc.has(syllable));
  return new Map(added.map((syllable, index) => [freePairs[index]!, syllable]));
}

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}
