import { Attribute, type AttributedCharacterIterator } from '@x/attributed-string';
import { checkBoolean, checkInteger, checkType } from '@x/base';
import { readText } from '@x/char-iterator/internal';
import { MAX_LEVEL } from './layout.js';
import type { Base } from './resolve.js';

/** Those attributes of `java.awt.font.TextAttribute` that `Bidi` reads. */
export class TextAttribute<Value = unknown> extends Attribute<Value> {
  /** The direction of the whole paragraph: `RUN_DIRECTION_LTR` or `RUN_DIRECTION_RTL`. */
  static readonly RUN_DIRECTION: TextAttribute<boolean> = /* @__PURE__ */ new TextAttribute('run_direction');
  static readonly RUN_DIRECTION_LTR = false;
  static readonly RUN_DIRECTION_RTL = true;
  /** An embedding level for some of the text, or the negative of one for an override. */
  static readonly BIDI_EMBEDDING: TextAttribute<number> = /* @__PURE__ */ new TextAttribute('bidi_embedding');
  /** A `NumericShaper` of @x/number-format, which changes the digits of the whole paragraph first. */
  static readonly NUMERIC_SHAPING: TextAttribute<{ shape(text: string): string }> = /* @__PURE__ */ new TextAttribute(
    'numeric_shaping',
  );
}

/** What a `Bidi` is made from. */
export interface Paragraph {
  readonly text: string;
  readonly base: Base;
  readonly embeddings?: readonly number[] | undefined;
}

export function readAttributed(paragraph: AttributedCharacterIterator): Paragraph {
  checkType(
    typeof paragraph?.runs === 'function',
    'paragraph',
    'a string or an AttributedCharacterIterator',
    paragraph,
  );
  const text = readText(paragraph);
  const iterator = paragraph.clone();
  // By name, so that the attributes of another copy of this package count too.
  const keys = [...iterator.getAllAttributeKeys()];
  const valueOf = (attribute: Attribute): unknown => {
    const key = keys.find((each) => each.getName() === attribute.getName());
    return (key && iterator.getAttribute(key)) ?? undefined;
  };

  iterator.first();
  const direction = valueOf(TextAttribute.RUN_DIRECTION);
  if (direction !== undefined) checkBoolean('RUN_DIRECTION', direction);
  const shaper = valueOf(TextAttribute.NUMERIC_SHAPING) as { shape?(text: string): string } | undefined;
  checkType(shaper === undefined || typeof shaper.shape === 'function', 'NUMERIC_SHAPING', 'a NumericShaper', shaper);
  const embeddings = Array.from({ length: text.length }, (_, offset) => {
    iterator.setIndex(iterator.getBeginIndex() + offset);
    const level = valueOf(TextAttribute.BIDI_EMBEDDING) ?? 0;
    checkInteger('BIDI_EMBEDDING', level, -MAX_LEVEL, MAX_LEVEL);
    return level;
  });
  return {
    text: shaper?.shape?.(text) ?? text,
    base: { level: direction ? 1 : 0, isDefault: direction === undefined },
    embeddings: embeddings.some((level) => level !== 0) ? embeddings : undefined,
  };
}
