import { TextCursor } from '@x/char-iterator/internal';
import type { Attribute } from './attribute.js';
import type { AttributedCharacterIterator, AttributeRun } from './attributed-character-iterator.js';

/** Iterates a text that has no attributes, without the storage that an `AttributedString` brings into a bundle. */
export class PlainIterator extends TextCursor implements AttributedCharacterIterator {
  constructor(text: string, position?: number) {
    super();
    this.reset(text, 0, undefined, position);
  }

  /** Past the last character the run is empty, as it is in an `AttributedString`. */
  getRunStart(): number {
    return this.index < this.end ? 0 : this.end;
  }

  getRunLimit(): number {
    return this.end;
  }

  getAttribute(): null {
    return null;
  }

  getAttributes(): Map<Attribute, unknown> {
    return new Map();
  }

  getAllAttributeKeys(): Set<Attribute> {
    return new Set();
  }

  *runs(): IterableIterator<AttributeRun> {
    if (this.text) yield { begin: 0, end: this.end, text: this.text, attributes: new Map() };
  }

  clone(): PlainIterator {
    return new PlainIterator(this.text, this.index);
  }
}
