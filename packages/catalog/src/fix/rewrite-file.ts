import { editProperties, parsePropertiesXml, PropertiesError } from '@x/resource-bundle';
import { replaceFiles } from '../disk/replace-files.js';
import { endingOf, formOf } from '../find/forms.js';
import { type BundleFile, encodingOf } from '../read/file.js';
import { applySplices, type Splice } from '../report/splices.js';

type SplicesByKey = ReadonlyMap<string, readonly Splice[]>;

/** Makes splices in the values of a file. If it throws, the file is as it was. */
export function rewriteFile(file: BundleFile, splicesByKey: SplicesByKey): void {
  const { path, bytes } = file;
  const edit = formOf(endingOf(path)!) === 'xml' ? editXml : editLines;
  replaceFiles([{ path, content: edit(file, splicesByKey), original: bytes }]);
}

function editLines({ path, bytes, settings }: BundleFile, splicesByKey: SplicesByKey): Uint8Array {
  const edits = [...splicesByKey].flatMap(([key, splices]) => splices.map((splice) => ({ key, ...splice })));
  return editProperties(bytes, edits, { encoding: encodingOf(path, settings) });
}

/** Mends write only apostrophes and ASCII letters, which need no escape in XML. */
function editXml({ bytes, text, entries }: BundleFile, splicesByKey: SplicesByKey): Buffer {
  const encoding = (['utf8', 'latin1', 'utf16le'] as const).find(
    (each) => bytes.toString(each).replace(/^\uFEFF/, '') === text,
  );
  const refusal = (reason: string): Error => new PropertiesError('WRONG_ENCODING', reason, text, 0);
  if (!encoding) throw refusal('XML is mended only in UTF-8, UTF-16LE and ISO-8859-1');

  const inFile = [...splicesByKey].flatMap(([key, splices]) => {
    const place = (index: number): number => entries.get(key)!.offsetOf(index);
    return splices.map((splice) => ({ ...splice, start: place(splice.start), end: place(splice.end) }));
  });
  const mark = bytes.subarray(0, bytes.length - Buffer.byteLength(text, encoding));
  const edited = Buffer.concat([mark, Buffer.from(applySplices(text, inFile), encoding)]);

  // A splice across the end of a CDATA section would take that with it.
  const values = parsePropertiesXml(edited);
  const isRight = [...splicesByKey].every(
    ([key, splices]) => values.get(key) === applySplices(entries.get(key)!.value, splices),
  );
  if (!isRight) throw refusal('A mend would cross the markup of the XML');
  return edited;
}
