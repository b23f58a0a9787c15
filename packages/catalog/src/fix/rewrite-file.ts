import { editProperties, parsePropertiesXml, PropertiesError } from '@x/resource-bundle';
import { replaceFiles } from '../disk/replace-files.js';
import { encodingOf } from '../read/encoding.js';
import { type BundleFile, grammarOf } from '../read/file.js';
import { applySplices, type Splice } from '../report/splices.js';

type SplicesByKey = ReadonlyMap<string, readonly Splice[]>;

/** Makes splices in the values of a file. If it throws, the file is as it was. */
export function rewriteFile(file: BundleFile, splicesByKey: SplicesByKey): void {
  const { path, bytes, settings } = file;
  const edit = { properties: editLines, xml: editXml, play: editPlay }[grammarOf(path, settings)];
  replaceFiles([{ path, content: edit(file, splicesByKey), original: bytes }]);
}

function editLines({ path, bytes, settings }: BundleFile, splicesByKey: SplicesByKey): Uint8Array {
  const edits = [...splicesByKey].flatMap(([key, splices]) => splices.map((splice) => ({ key, ...splice })));
  return editProperties(bytes, edits, { encoding: encodingOf(path, bytes, settings) });
}

/** Mends write only apostrophes and ASCII letters, which need no escape in Play's files or in XML. */
function editPlay(file: BundleFile, splicesByKey: SplicesByKey): Buffer {
  return editText(file, splicesByKey, ['utf8'], "Play's files are mended only in UTF-8");
}

function editText(
  file: BundleFile,
  splicesByKey: SplicesByKey,
  encodings: readonly BufferEncoding[],
  otherwise: string,
): Buffer {
  const { bytes, text, entries } = file;
  const encoding = encodings.find((each) => bytes.toString(each).replace(/^\uFEFF/, '') === text);
  if (!encoding) throw new PropertiesError('WRONG_ENCODING', otherwise, text, 0);

  const inFile = [...splicesByKey].flatMap(([key, splices]) => {
    const place = (index: number): number => entries.get(key)!.offsetOf(index);
    return splices.map((splice) => ({ ...splice, start: place(splice.start), end: place(splice.end) }));
  });
  const mark = bytes.subarray(0, bytes.length - Buffer.byteLength(text, encoding));
  return Buffer.concat([mark, Buffer.from(applySplices(text, inFile), encoding)]);
}

function editXml(file: BundleFile, splicesByKey: SplicesByKey): Buffer {
  const { text, entries } = file;
  const edited = editText(
    file,
    splicesByKey,
    ['utf8', 'latin1', 'utf16le'],
    'XML is mended only in UTF-8, UTF-16LE and ISO-8859-1',
  );

  // A splice across the end of a CDATA section would take that with it.
  const values = parsePropertiesXml(edited);
  const isRight = [...splicesByKey].every(
    ([key, splices]) => values.get(key) === applySplices(entries.get(key)!.value, splices),
  );
  if (!isRight) throw new PropertiesError('WRONG_ENCODING', 'A mend would cross the markup of the XML', text, 0);
  return edited;
}
