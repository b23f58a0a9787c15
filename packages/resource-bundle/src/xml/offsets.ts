import type { XmlEntry } from './parse.js';

// What takes more room in XML than in the value: a reference, a line end, a comment, or the ends of a CDATA section.
const XML_PIECE = /<!\[CDATA\[|<!--[^]*?-->|<\?[^]*?\?>|&[^;]+;|\r\n|[^]/y;

/** Where the character at `index` of an entry's value stands in the document. */
export function offsetInXml(text: string, { value, valueStart }: XmlEntry, index: number): number {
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
