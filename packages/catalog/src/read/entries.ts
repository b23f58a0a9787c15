import { type Entry, offsetOfValue, type readXmlEntries } from '@x/resource-bundle/internal';

type XmlEntry = ReturnType<typeof readXmlEntries>['entries'][number];

/** A key and its value, with their place in a file of either form. */
export type FileEntry = Entry | XmlEntry;

// What takes more room in XML than in the value: a reference, a line end, a comment, or the ends of a CDATA section.
const XML_PIECE = /<!\[CDATA\[|<!--[^]*?-->|<\?[^]*?\?>|&[^;]+;|\r\n|[^]/y;

/** Where the entry starts in its file. */
export function startOf(entry: FileEntry): number {
  return 'line' in entry ? entry.line.start : entry.start;
}

/** Where the character at `index` of an entry's value stands in its file. */
export function offsetInFile(text: string, entry: FileEntry, index: number): number {
  return 'line' in entry ? offsetOfValue(text, entry, index) : offsetInXml(text, entry, index);
}

/** Whether only a space parts the key from its value, as when a line of text has lost the `\` before it. */
export function lacksSeparator(entry: FileEntry): boolean {
  return 'line' in entry && !/[=:][ \t\f]*$/.test(entry.line.content.slice(0, entry.valueStart));
}

function offsetInXml(text: string, { value, valueStart }: XmlEntry, index: number): number {
  let offset = valueStart;
  let left = Math.min(index, value.length);
  while (left > 0 || text.startsWith('<![CDATA[', offset)) {
    XML_PIECE.lastIndex = offset;
    const [piece] = XML_PIECE.exec(text)!;
    offset += piece.length;
    if (piece === '<![CDATA[') {
      const length = text.indexOf(']]>', offset) - offset;
      if (left < length) return offset + left;
      left -= length;
      offset += length + ']]>'.length;
    } else if (!piece.startsWith('<')) {
      left -= piece.startsWith('&#') && Number(piece.slice(2, -1).replace('x', '0x')) > 0xffff ? 2 : 1;
    }
  }
  return offset;
}
