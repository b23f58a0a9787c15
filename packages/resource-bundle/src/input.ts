import { checkFunction, checkOptions, checkString, wrongType } from '@x/base';
import { LimitError } from '@x/format';
import { checkEncoding } from './encoding.js';

/** The bytes of a file, or text that is decoded already. */
export type PropertiesInput = string | ArrayBufferView | ArrayBuffer;

/** A file that is not all UTF-8 and names no encoding. If it is in another code page, its text is garbled. */
export interface EncodingGuess {
  /** What it was read as. */
  readonly encoding: 'windows-1252';
  readonly fileName: string | undefined;
  /** In a file that is otherwise UTF-8, the only lines that were read so. They are counted from 1. */
  readonly lines?: readonly number[];
}

export interface ReadOptions {
  /**
   * The encoding of bytes that have no byte-order mark: a `TextDecoder` label such as `'shift_jis'`, or Java's name,
   * such as `'MS949'`. `'iso-8859-1'` is true Latin-1, as in Java.
   */
  readonly encoding?: string | undefined;
  /** Names the input in errors. */
  readonly fileName?: string | undefined;
  /** Called if the encoding had to be guessed. Throw from it to refuse the file. */
  readonly onEncodingGuess?: ((guess: EncodingGuess) => void) | undefined;
}

/** Bytes in a file, or UTF-16 units in a string: 64 MiB. */
export const MAX_PROPERTIES_SIZE: number = 67_108_864;

export function checkSize(size: number, fileName = 'the input'): void {
  if (size > MAX_PROPERTIES_SIZE) {
    throw new LimitError('PROPERTIES_TOO_LARGE', `The size of ${fileName}, ${size},`, MAX_PROPERTIES_SIZE);
  }
}

/** By tag and not by `instanceof`, which fails for the buffers of another realm (a frame, a test sandbox). */
export function isPropertiesInput(value: unknown): value is PropertiesInput {
  return typeof value === 'string' || ArrayBuffer.isView(value) || {}.toString.call(value) === '[object ArrayBuffer]';
}

/** Checks the arguments that every reader takes, and gives the input as a string or as bytes. */
export function checkInput(input: PropertiesInput, options: ReadOptions): string | Uint8Array {
  checkOptions(options);
  checkEncoding(options.encoding);
  if (options.fileName !== undefined) checkString('fileName', options.fileName);
  if (options.onEncodingGuess !== undefined) checkFunction('onEncodingGuess', options.onEncodingGuess);
  if (!isPropertiesInput(input)) throw wrongType('input', 'a string or bytes', input);
  checkSize(typeof input === 'string' ? input.length : input.byteLength, options.fileName);
  if (typeof input === 'string') return input;
  return ArrayBuffer.isView(input)
    ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
    : new Uint8Array(input);
}
