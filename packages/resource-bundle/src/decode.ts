import { encodingOf, LATIN_1 } from './encoding.js';
import { PropertiesError } from './errors.js';
import { checkInput, type PropertiesInput, type ReadOptions } from './input.js';
import { decodeKorean } from './korean.js';
import { findStrayLines, type Stretch } from './stray-lines.js';
import { TextBuilder } from './text-builder.js';

export interface Decoded {
  /** Without the byte-order mark. */
  readonly text: string;
  /** The encoding that was used, or `undefined` if the input was a string. */
  readonly encoding: string | undefined;
  readonly hasByteOrderMark: boolean;
  /** Whether the bytes are no UTF-8 and nothing said what they are, so that `encoding` is a guess. */
  readonly isGuess?: boolean;
  /** Where the guess is about some lines only: their places in `text`. They are Windows-1252, and the rest is UTF-8. */
  readonly strayLines?: readonly Stretch[];
}

// Bytes 0x80 to 0x9F of Windows-1252. The five that it leaves unassigned keep their Latin-1 meaning.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';
const CHUNK = 8192;

/** A byte-order mark decides, then `options.encoding`; without either, a file or a line is UTF-8 or else Windows-1252. */
export function decode(input: PropertiesInput, options: ReadOptions): Decoded {
  const source = checkInput(input, options);
  if (typeof source === 'string') {
    const hasByteOrderMark = source.startsWith('\uFEFF');
    return { text: hasByteOrderMark ? source.slice(1) : source, encoding: undefined, hasByteOrderMark };
  }

  const [marked, markLength = 0] = readByteOrderMark(source) ?? [];
  const bytes = source.subarray(markLength);
  const hasByteOrderMark = markLength > 0;
  if (options.encoding === undefined) refuseWideText(bytes, marked, options);
  const encoding = marked ?? options.encoding ?? 'utf-8';
  if (encoding !== 'utf-8' || options.encoding !== undefined) {
    return { text: decodeAs(encoding, bytes, options), encoding, hasByteOrderMark };
  }

  const text = tryDecode('utf-8', bytes);
  if (text !== undefined) return { text, encoding, hasByteOrderMark };
  const strays = findStrayLines(bytes, hasByteOrderMark);
  return strays
    ? { ...decodeAround(strays, bytes), encoding, hasByteOrderMark, isGuess: true }
    : { text: decodeSingleBytes(bytes, WINDOWS_1252), encoding: 'windows-1252', hasByteOrderMark, isGuess: true };
}

function decodeAround(strays: readonly Stretch[], bytes: Uint8Array): Pick<Decoded, 'text' | 'strayLines'> {
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
  const legacy = decodeSingleBytes(bytes, WINDOWS_1252);
  const text = new TextBuilder();
  let copied = 0;
  let length = 0;
  const strayLines = strays.map(({ start, end }) => {
    const before = utf8.decode(bytes.subarray(copied, start));
    text.add(before + legacy.slice(start, end));
    copied = end;
    length += before.length + end - start;
    return { start: length - (end - start), end: length };
  });
  return { text: text.toString() + utf8.decode(bytes.subarray(copied)), strayLines };
}

function readByteOrderMark([a, b, c]: Uint8Array): [encoding: string, length: number] | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return ['utf-8', 3];
  if (a === 0xff && b === 0xfe) return ['utf-16le', 2];
  return a === 0xfe && b === 0xff ? ['utf-16be', 2] : undefined;
}

/** Unmarked UTF-16, and UTF-32, would decode without complaint, to keys full of NULs that no lookup finds. */
function refuseWideText([a, b, c, d]: Uint8Array, marked: string | undefined, { fileName }: ReadOptions): void {
  const isUtf32 = (a === 0 && b === 0) || (!marked && b === 0 && c === 0 && d === 0);
  const isUtf16 = !marked && ((a === 0 && c === 0) || (b === 0 && d === 0));
  if (!isUtf32 && !isUtf16) return;
  const reason = isUtf32
    ? 'The file looks like UTF-32: save it as UTF-8'
    : `The file looks like UTF-16 without a byte-order mark: save it as UTF-8, or set the encoding to utf-16${a ? 'le' : 'be'}`;
  throw new PropertiesError('WRONG_ENCODING', reason, '', 0, fileName);
}

function decodeAs(name: string, bytes: Uint8Array, { fileName }: ReadOptions): string {
  const encoding = encodingOf(name);
  if (encoding === LATIN_1) return decodeSingleBytes(bytes, '');
  // Node 20's TextDecoder reads windows-1252 as plain Latin-1.
  if (encoding === 'windows-1252') return decodeSingleBytes(bytes, WINDOWS_1252);
  const text = tryDecode(encoding, bytes);
  if (text !== undefined) return text;

  const damaged = decodeWith(new TextDecoder(encoding), bytes);
  const offset = Math.max(0, damaged.indexOf('\uFFFD'));
  throw new PropertiesError('WRONG_ENCODING', `Found bytes that are not ${name}`, damaged, offset, fileName);
}

/** `undefined` if the bytes break the encoding's rules. */
export function tryDecode(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return decodeWith(new TextDecoder(encoding, { fatal: true }), bytes);
  } catch {
    return undefined;
  }
}

function decodeWith(decoder: InstanceType<typeof TextDecoder>, bytes: Uint8Array): string {
  return decoder.encoding === 'euc-kr' ? decodeKorean(bytes, (run) => decoder.decode(run)) : decoder.decode(bytes);
}

/** Latin-1, except that `from0x80` holds the characters of the bytes from 0x80 on. */
function decodeSingleBytes(bytes: Uint8Array, from0x80: string): string {
  const units = Array.from({ length: 256 }, (_, byte) => from0x80.charCodeAt(byte - 0x80) || byte);
  let text = '';
  for (let start = 0; start < bytes.length; start += CHUNK) {
    const chunk: number[] = [];
    for (const byte of bytes.subarray(start, start + CHUNK)) chunk.push(units[byte]!);
    text += String.fromCharCode(...chunk);
  }
  return text;
}
