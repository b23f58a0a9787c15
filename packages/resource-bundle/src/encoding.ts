import { checkString, outOfRange } from '@x/base';

/** True Latin-1, which `TextDecoder` takes for Windows-1252. */
export const LATIN_1 = 'iso-8859-1';

/** Java's names for what `TextDecoder` calls otherwise, by {@link bareName}. */
const JAVA_NAMES: Readonly<Record<string, string>> = {
  cp874: 'windows-874',
  cp932: 'shift_jis',
  cp936: 'gbk',
  cp949: 'euc-kr',
  cp950: 'big5',
  euccn: 'gbk',
  eucjp: 'euc-jp',
  euckr: 'euc-kr',
  iso2022jp: 'iso-2022-jp',
  koi8r: 'koi8-r',
  koi8u: 'koi8-u',
  latin9: 'iso-8859-15',
  maccyrillic: 'x-mac-cyrillic',
  macroman: 'macintosh',
  pck: 'shift_jis',
  tis620: 'windows-874',
  unicodebig: 'utf-16be',
  unicodebigunmarked: 'utf-16be',
  unicodelittle: 'utf-16le',
  unicodelittleunmarked: 'utf-16le',
  utf16: 'utf-16be',
  utf16be: 'utf-16be',
  utf16le: 'utf-16le',
  utf8: 'utf-8',
};

/** The one name of the encoding with a `TextDecoder` label or a Java name, or `undefined` if the engine lacks it. */
export function findEncoding(name: string): string | undefined {
  const bare = bareName(name);
  const part = /^(?:iso)?8859(\d+)$/.exec(bare)?.[1];
  if (part === '1' || bare === 'latin1') return LATIN_1;
  return standardName(name) ?? standardName(part ? `iso-8859-${part}` : (JAVA_NAMES[bare] ?? bare));
}

export function encodingOf(name: string): string {
  const encoding = findEncoding(name);
  if (encoding) return encoding;
  const expected = 'one that TextDecoder knows, by its label or by Java\'s name, such as "utf-8" or "MS949"';
  throw outOfRange('encoding', expected, name, 'UNKNOWN_ENCODING');
}

/** An unknown encoding is a mistake even where the input turns out not to need one. */
export function checkEncoding(encoding: unknown): void {
  if (encoding === undefined) return;
  checkString('encoding', encoding);
  encodingOf(encoding);
}

/** Java has many spellings for one name: `MS949`, `ms_949` and `x-windows-949` all give `cp949`. */
function bareName(name: string): string {
  return name
    .toLowerCase()
    .replace(/^x-|[-_]/g, '')
    .replace(/^(ms|mswin|windows)(?=\d)/, 'cp');
}

function standardName(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}
