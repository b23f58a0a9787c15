import { decode, type Decoded, tryDecode } from '../decode.js';
import { encodingOf } from '../encoding.js';
import { PropertiesError } from '../errors.js';
import type { Stretch } from '../stray-lines.js';
import { applySplices, sortSplices, type Splice } from './edit-splices.js';

/** How many more bytes a character may have after any one of them. */
const TRAILING_BYTES: readonly number[] = [0, 1, 2, 3];

/**
 * Makes splices of a decoded text in its bytes. JavaScript can encode only UTF-8, and some encodings have two spellings
 * of one letter, so the bytes between the splices are copied. In other encodings than UTF, new text must be ASCII.
 */
export function spliceBytes(
  bytes: Uint8Array,
  decoded: Decoded,
  splices: readonly Splice[],
  fileName: string | undefined,
): Uint8Array {
  const encoding = decoded.encoding!;
  const standardName = encodingOf(encoding);
  const byteOffsetOf = byteFinderOf(bytes, decoded, standardName);
  const pieces: Uint8Array[] = [];
  let from = 0;
  for (const { start, end, text } of sortSplices(splices)) {
    pieces.push(bytes.subarray(from, byteOffsetOf(start)), encode(text, standardName));
    from = byteOffsetOf(end);
  }
  pieces.push(bytes.subarray(from));
  const result = concatenate(pieces);

  // In an encoding with shifts, such as ISO-2022-JP, ASCII cannot be put just anywhere. Among stray lines, an edit may
  // take away what told the two encodings apart.
  if (readBack(result, decoded.strayLines ? undefined : encoding) !== applySplices(decoded.text, splices)) {
    const reason = `This edit cannot be made in ${decoded.strayLines ? 'a mix of encodings' : encoding}: save the file as UTF-8`;
    throw new PropertiesError('WRONG_ENCODING', reason, decoded.text, splices[0]!.start, fileName);
  }
  return result;
}

function readBack(bytes: Uint8Array, encoding: string | undefined): string | undefined {
  try {
    return decode(bytes, { encoding }).text;
  } catch (error) {
    if (error instanceof PropertiesError) return undefined;
    throw error;
  }
}

/** Gives the byte at which an offset of the text starts. Ask in rising order. */
function byteFinderOf(bytes: Uint8Array, decoded: Decoded, encoding: string): (offset: number) => number {
  const markWidth = encoding.startsWith('utf-16') ? 2 : 3;
  const markLength = decoded.hasByteOrderMark ? markWidth : 0;
  if (bytes.length - markLength === decoded.text.length) return (offset) => markLength + offset;
  if (decoded.strayLines) return mixedByteFinderOf(decoded.text, decoded.strayLines, markLength);

  let at = markLength;
  let units = 0;
  return (offset) => {
    while (units < offset && at < bytes.length) {
      // A byte starts at most two units, so this step cannot pass the offset. It grows until it ends a character.
      const step = Math.max(1, Math.floor((offset - units) / 2));
      const length = TRAILING_BYTES.map((more) => step + more).find((length) => {
        const piece = tryDecode(encoding, bytes.subarray(at, at + length));
        return piece !== undefined && decoded.text.startsWith(piece, units);
      });
      // Only in an encoding with shifts. The caller's reading back finds out.
      if (length === undefined) return at;
      units += tryDecode(encoding, bytes.subarray(at, at + length))!.length;
      at += length;
    }
    return at;
  };
}

/** A stray line has a byte for each character, and the rest is UTF-8. */
function mixedByteFinderOf(
  text: string,
  strayLines: readonly Stretch[],
  markLength: number,
): (offset: number) => number {
  let at = markLength;
  let units = 0;
  let next = 0;
  return (offset) => {
    while (units < offset) {
      const { start, end } = strayLines[next] ?? { start: offset, end: offset };
      const isStray = units >= start;
      const stop = Math.min(isStray ? end : start, offset);
      at += isStray ? stop - units : encode(text.slice(units, stop), 'utf-8').length;
      units = stop;
      if (units === end) next++;
    }
    return at;
  };
}

function encode(text: string, encoding: string): Uint8Array {
  if (!encoding.startsWith('utf-16')) return new TextEncoder().encode(text);
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) {
    view.setUint16(index * 2, text.charCodeAt(index), encoding === 'utf-16le');
  }
  return new Uint8Array(view.buffer);
}

function concatenate(pieces: readonly Uint8Array[]): Uint8Array {
  const result = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    result.set(piece, at);
    at += piece.length;
  }
  return result;
}
