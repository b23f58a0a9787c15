import { checkFieldPosition } from '@x/base';
import { FieldPosition, FormatField, type JavaField, type Part, type Span, toCharacterIterator } from '@x/format';
import type { NumberFormat, Numeric } from '@x/number-format';

/** A number, with the format that knows its fields. That may be a user's subclass, so only its methods can tell them. */
export interface NumberPiece {
  readonly format: NumberFormat;
  readonly number: Numeric;
  readonly parts: readonly Part[];
}

/** Formatted measures, from which the string, the parts and the fields all come. A plain part is a literal or a name. */
export type Piece = NumberPiece | Part;

/** The attribute of a unit's or a currency's name. */
export const UNIT_FIELD: FormatField = /* @__PURE__ */ new FormatField('measure unit');

export function numberPiece(format: NumberFormat, number: Numeric): NumberPiece {
  return { format, number, parts: format.formatToParts(number) };
}

export function literal(value: string): Part {
  return { type: 'literal', value };
}

/** Puts a number into a pattern such as `{0} meters`. The words become `unit` parts. */
export function fillPattern(pattern: string, number: NumberPiece): Piece[] {
  return pattern.split('{0}').flatMap((text, index) => {
    const start = text.length - text.trimStart().length;
    const name = text.trim();
    const around = [
      literal(text.slice(0, start)),
      { type: 'unit', value: name },
      literal(text.slice(start + name.length)),
    ];
    return index ? [number, ...around] : around;
  });
}

export function toParts(pieces: readonly Piece[]): Part[] {
  const parts: Part[] = [];
  for (const part of pieces.flatMap((piece) => ('parts' in piece ? piece.parts : piece))) {
    const last = parts.at(-1);
    if (part.type === 'literal' && last?.type === 'literal') parts[parts.length - 1] = literal(last.value + part.value);
    else if (part.value) parts.push(part);
  }
  return parts;
}

function textOf(piece: Piece): string {
  return 'parts' in piece ? piece.parts.map(textOf).join('') : piece.value;
}

/** With a `position`, also sets it to the first place of its field. */
export function toText(pieces: readonly Piece[], position?: FieldPosition): string {
  if (position !== undefined) locate(pieces, position);
  return pieces.map(textOf).join('');
}

function locate(pieces: readonly Piece[], position: FieldPosition): void {
  checkFieldPosition(position);
  let offset = 0;
  let found: readonly [begin: number, end: number] | undefined;
  for (const piece of pieces) {
    const { length } = textOf(piece);
    const inner = new FieldPosition(position.getFieldAttribute(), position.getField());
    if ('parts' in piece) piece.format.format(piece.number, inner);
    else if (piece.type !== 'literal' && position.getFieldAttribute() === UNIT_FIELD) inner.setEndIndex(length);
    if (inner.getEndIndex() > 0) {
      // As in ICU, the first number's fraction counts even when it is empty.
      found = [offset + inner.getBeginIndex(), offset + inner.getEndIndex()];
      break;
    }
    offset += length;
  }
  position.setBeginIndex(found?.[0] ?? 0);
  position.setEndIndex(found?.[1] ?? 0);
}

export function toIterator(pieces: readonly Piece[]): ReturnType<typeof toCharacterIterator> {
  const spans: Span[] = [];
  let text = '';
  const add = (begin: number, end: number, detail: readonly JavaField[]): void => {
    spans.push({ type: '', detail, begin: text.length + begin, end: text.length + end });
  };
  for (const piece of pieces) {
    if ('parts' in piece) {
      for (const { begin, end, attributes } of piece.format.formatToCharacterIterator(piece.number).runs()) {
        add(
          begin,
          end,
          [...attributes].map(([attribute, value]) => ({ attribute, value })),
        );
      }
    } else if (piece.type !== 'literal') {
      add(0, piece.value.length, [{ attribute: UNIT_FIELD }]);
    }
    text += textOf(piece);
  }
  return toCharacterIterator({ text, spans }, ({ detail }) => detail as JavaField[]);
}
