import { decode, type Decoded } from '../decode.js';
import { decoderOf } from '../encoding.js';
import { PropertiesError } from '../errors.js';
import { applySplices, sortSplices, type Splice } from './edit-splices.js';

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
  const standardName = decoderOf(encoding)?.encoding;
  const byteOffsetOf = byteFinderOf(bytes, decoded);
  const pieces: Uint8Array[] = [];
  let from = 0;
  for (const { start, end, text } of sortSplices(splices)) {
    pieces.push(bytes.subarray(from, byteOffsetOf(start)), encode(text, standardName));
    from = byteOffsetOf(end);
  }
  pieces.push(bytes.subarray(from));
  const result = concatenate(pieces);

  // In an encoding with shifts, such as ISO-2022-JP, ASCII cannot be put just anywhere.
  if (decode(result, { encoding, fileName }).text !== applySplices(decoded.text, splices)) {
    const reason = `This edit cannot be made in ${encoding}: save the file as UTF-8`;
    throw new PropertiesError('WRONG_ENCODING', reason, decoded.text, splices[0]!.start, fileName);
  }
  return result;
}

/** Gives the byte at which an offset of the text starts. Ask in rising order. */
function byteFinderOf(bytes: Uint8Array, { text, encoding, hasByteOrderMark }: Decoded): (offset: number) => number {
  const markLength = !hasByteOrderMark ? 0 : encoding!.startsWith('utf-16') ? 2 : 3;
  if (bytes.length - markLength === text.length) return (offset) => markLength + offset;

  const decoder = decoderOf(encoding!)!;
  let at = markLength;
  let units = 0;
  return (offset) => {
    while (units < offset && at < bytes.length) {
      // A byte completes at most two units, so this step cannot pass the offset.
      const step = Math.max(1, Math.floor((offset - units) / 2));
      units += decoder.decode(bytes.subarray(at, at + step), { stream: true }).length;
      at += step;
    }
    return at;
  };
}

function encode(text: string, encoding: string | undefined): Uint8Array {
  if (!encoding?.startsWith('utf-16')) return new TextEncoder().encode(text);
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
