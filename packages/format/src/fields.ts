import { checkFieldPosition, checkFunction, checkType, refuseOtherCopy } from '@x/base';
import { type AttributedCharacterIterator, AttributedString } from '@x/attributed-string';
import type { FieldPosition } from './field-position.js';
import { FormatField } from './format-field.js';
import type { Span, SpannedText } from './spans.js';

/** What Java calls a span. */
export interface JavaField {
  readonly attribute: FormatField;
  /** The older constant for it, such as `NumberFormat.INTEGER_FIELD`, where there is one. */
  readonly id?: number;
  /** The attribute's value in a character iterator; by default the attribute itself. */
  readonly value?: unknown;
}

/** The Java fields that a span stands for: none, one or several. */
export type FieldsOf = (span: Span) => readonly JavaField[];

/**
 * Sets `position` to the first span of its field that is not empty, or else to the last empty one, and returns the
 * text. It is left alone when the field is absent: a format that resets it in Java calls `resetField` first.
 */
export function locateField(spanned: SpannedText, position: FieldPosition, fieldsOf: FieldsOf): string {
  const { text, spans } = checkSpanned(spanned);
  checkFieldPosition(position);
  checkFunction('fieldsOf', fieldsOf);
  const wanted = position.getFieldAttribute();
  // It would match no field, and the position would silently stay as it is.
  refuseOtherCopy('The attribute of fieldPosition', wanted, FormatField);
  const matches = ({ attribute, id }: JavaField): boolean =>
    wanted ? attribute === wanted : id === position.getField();
  for (const span of spans) {
    if (!fieldsOf(span).some(matches)) continue;
    position.setBeginIndex(span.begin);
    position.setEndIndex(span.end);
    if (span.begin < span.end) break;
  }
  return text;
}

/** Sets both indexes to 0, which says that the field is absent. */
export function resetField(position: FieldPosition): void {
  checkFieldPosition(position);
  position.setBeginIndex(0);
  position.setEndIndex(0);
}

/** The text with each span's fields as attributes, for `formatToCharacterIterator`. */
export function toCharacterIterator(spanned: SpannedText, fieldsOf: FieldsOf): AttributedCharacterIterator {
  const { text, spans } = checkSpanned(spanned);
  checkFunction('fieldsOf', fieldsOf);
  const attributed = new AttributedString(text);
  for (const span of spans) {
    if (span.begin === span.end) continue;
    for (const { attribute, value = attribute } of fieldsOf(span)) {
      attributed.addAttribute(attribute, value, span.begin, span.end);
    }
  }
  return attributed.getIterator();
}

function checkSpanned(spanned: SpannedText): SpannedText {
  checkType(Array.isArray(spanned?.spans), 'spanned', 'a result of writeSpans', spanned);
  return spanned;
}
