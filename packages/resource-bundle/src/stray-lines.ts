// One careless edit leaves a line of another encoding in a UTF-8 file. It must not garble the others.

/** A stretch of bytes, or of text. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
}

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/**
 * The lines that are no UTF-8, in a file that otherwise is. It counts as that if it is marked so, or if at least as
 * many lines hold sound sequences: a line of a legacy file can do so by chance, as `CAFÉ…` does.
 */
export function findStrayLines(bytes: Uint8Array, isMarked: boolean): Stretch[] | undefined {
  let balance = 0;
  forEachLineBeyondAscii(bytes, (_start, _end, isSound) => {
    balance += isSound ? 1 : -1;
  });
  if (balance < 0 && !isMarked) return undefined;
  const strays: Stretch[] = [];
  forEachLineBeyondAscii(bytes, (start, end, isSound) => {
    if (!isSound) strays.push({ start, end });
  });
  return strays;
}

function forEachLineBeyondAscii(
  bytes: Uint8Array,
  visit: (start: number, end: number, isSound: boolean) => void,
): void {
  let start = 0;
  let content: 'ascii' | 'sound' | 'stray' = 'ascii';
  for (let at = 0; at <= bytes.length; at++) {
    const byte = bytes[at] ?? LINE_FEED;
    if (byte === LINE_FEED || byte === CARRIAGE_RETURN) {
      if (content !== 'ascii') visit(start, at, content === 'sound');
      start = at + 1;
      content = 'ascii';
    } else if (byte >= 0x80 && content !== 'stray') {
      const tail = tailLengthAt(bytes, at);
      content = tail > 0 ? 'sound' : 'stray';
      at += tail;
    }
  }
}

/** How many bytes follow the one at `at` in its sequence, or 0 if it starts none. By table 3-7 of the Unicode Standard. */
function tailLengthAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at]!;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = 1 + Number(lead >= 0xe0) + Number(lead >= 0xf0);
  for (let index = 1; index <= length; index++) if ((bytes[at + index] ?? 0) >> 6 !== 0b10) return 0;
  const second = bytes[at + 1]!;
  const isOverlong = (lead === 0xe0 && second < 0xa0) || (lead === 0xf0 && second < 0x90);
  const isSurrogate = lead === 0xed && second > 0x9f;
  const isPastUnicode = lead === 0xf4 && second > 0x8f;
  return isOverlong || isSurrogate || isPastUnicode ? 0 : length;
}
