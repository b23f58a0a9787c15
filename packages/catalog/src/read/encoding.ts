import { decode, type Decoded } from '@x/resource-bundle/internal';
import { isAscii, isUtf8 } from 'node:buffer';
import { formOf, WICKET_ENCODING } from '../find/forms.js';
import type { Settings } from '../options/options.js';
import type { Fault } from '../report/finding.js';

/** A file with more stray lines is better converted as a whole. */
const MAX_STRAY_FINDINGS = 100;

/** The encoding to read a file in: by its name, or by the options. Without one, the reader works it out. */
export function encodingOf(path: string, bytes: Buffer, settings: Settings): string | undefined {
  const form = formOf(path);
  const named = form === 'utf8' || form === 'play' ? 'utf-8' : settings.encoding;
  // The frameworks that are told to read UTF-8 lose a character at a stray byte, and not the file.
  const hasStrayLines = /^utf-?8$/i.test(named ?? '') && !isUtf8(bytes) && decode(bytes, {}).strayLines;
  return hasStrayLines ? undefined : named;
}

/** What is wrong with the bytes of a file that could be read. */
export function checkEncoding(decoded: Decoded, path: string, bytes: Buffer, settings: Settings): Fault[] {
  const { text, encoding, hasByteOrderMark, isGuess, strayLines } = decoded;
  const faults: Fault[] = [];
  if (hasByteOrderMark) {
    const message = encoding?.startsWith('utf-16')
      ? 'The file is UTF-16 with a byte-order mark, which Java reads as nonsense'
      : 'The file starts with a byte-order mark, which Java reads as part of the first line';
    faults.push({ rule: 'byte-order-mark', message, mend: 'Save it as UTF-8 without the mark', offset: 0 });
  }
  if (strayLines) {
    // A stray line has a character for each byte.
    let [at, units] = [hasByteOrderMark ? 3 : 0, 0];
    for (const { start, end } of strayLines.slice(0, MAX_STRAY_FINDINGS)) {
      const from = at + Buffer.byteLength(text.slice(units, start));
      [at, units] = [from + end - start, end];
      faults.push({
        rule: 'legacy-encoding',
        message:
          'This line is not UTF-8 as the rest of the file is, so it is read as Windows-1252. Java may garble others too',
        mend: 'Type its letters again, and save the file as UTF-8',
        offset: start + firstStrayByte(bytes.subarray(from, at)),
      });
    }
  } else if (isGuess) {
    faults.push({
      rule: 'legacy-encoding',
      message: 'The file is not UTF-8, so it is read as Windows-1252 here and as ISO-8859-1 in Java',
      mend: 'Convert it to UTF-8, or name its encoding in the options',
      offset: firstStrayByte(bytes),
    });
  } else if (isLatin1InWicket(path, settings) && !hasByteOrderMark && !isAscii(bytes) && isUtf8(bytes)) {
    const here = settings.encoding === undefined ? 'is read so here' : 'is garbled here too';
    faults.push({
      rule: 'legacy-encoding',
      message: `Wicket reads a plain .properties file as ISO-8859-1. This one looks like UTF-8, and ${here}`,
      mend: 'End its name in .utf8.properties, or set encoding to "utf-8" if your application reads it so',
      offset: bytes.findIndex((byte) => byte >= 0x80),
    });
  }
  return faults;
}

/** As it is unless the application has a loader of its own, which another `encoding` stands for. */
function isLatin1InWicket(path: string, { fileSyntax, encoding = WICKET_ENCODING }: Settings): boolean {
  return fileSyntax === 'wicket' && formOf(path) === 'properties' && encoding.toLowerCase() === WICKET_ENCODING;
}

function firstStrayByte(bytes: Buffer): number {
  const repaired = Buffer.from(bytes.toString('utf8'));
  const differsAt = bytes.findIndex((byte, index) => byte !== repaired[index]);
  return differsAt < 0 ? bytes.length - 1 : differsAt;
}
