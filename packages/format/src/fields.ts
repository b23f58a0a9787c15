import { wrongType } from '@x/base';
import { type AttributedCharacterIterator, AttributedString } from '@x/attributed-string';
import type { FieldPosition } from './field-position.js';
import type { FormatField } from './format-field.js';
import type { Span, SpannedText } from './spans.js';

/** What Java calls a span. */
export interface JavaField {
  readonly attribute: FormatField;
  /** The older constant for it, such as `NumberFormat.INTEGER_FIELD`, where there is one. */
  readonly id?: number;
  /** The attribute's value in a character iterator; by default the attribute itself. */
  readonly value?: unknown;
}

export type FieldsOf = (span: Span) => readonly JavaField[];

/**
 * Sets `position` to the first span of its field that is not empty, or else to the last empty one, and returns the
 * text. It is left alone when the field is absent: a format that resets it in Java calls `resetField` first.
 */
export function locateField({ text, spans }: SpannedText, position: FieldPosition, fieldsOf: FieldsOf): string {
  checkFieldPosition(position);
  const wanted = position.getFieldAttribute();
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

export function resetField(position: FieldPosition): void {
  checkFieldPosition(position);
  position.setBeginIndex(0);
  position.setEndIndex(0);
}

/** By shape, so that a bundle holds the class only if the application makes one. */
export function checkFieldPosition(position: unknown): asserts position is FieldPosition {
  if (!(position as Partial<FieldPosition> | null)?.getFieldAttribute)
    throw wrongType('fieldPosition', 'a FieldPosition', position);
}

export function toCharacterIterator({ text, spans }: SpannedText, fieldsOf: FieldsOf): AttributedCharacterIterator {
  const attributed = new AttributedString(text);
  for (const span of spans) {
    if (span.begin === span.end) continue;
    for (const { attribute, value = attribute } of fieldsOf(span)) {
      attributed.addAttribute(attribute, value, span.begin, span.end);
    }
  }
  return attributed.getIterator();
}
