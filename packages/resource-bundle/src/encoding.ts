import { checkString, outOfRange } from '@x/base';

const LATIN_1_LABEL = /^(iso[-_]?8859[-_]1|latin-?1)$/i;

/** `undefined` for true Latin-1, which `TextDecoder` takes for Windows-1252. */
export function decoderOf(encoding: string): InstanceType<typeof TextDecoder> | undefined {
  if (LATIN_1_LABEL.test(encoding)) return undefined;
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw outOfRange('encoding', 'one that TextDecoder knows, such as "utf-8"', encoding, 'UNKNOWN_ENCODING');
  }
}

/** An unknown encoding is a mistake even where the input turns out not to need one. */
export function checkEncoding(encoding: unknown): void {
  if (encoding === undefined) return;
  checkString('encoding', encoding);
  decoderOf(encoding);
}
