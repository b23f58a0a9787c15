import { checkOutputLength } from '@x/base';
import type { ReadArgument } from './arguments.js';
import { emit, type Render } from './render.js';
import { emitMissing, type Piece, type Slot } from './slot.js';

/** Renders pieces one after another. Every message of every face runs through this loop. */
export function sequence(pieces: readonly Piece[], read: ReadArgument): Render {
  // Texts and slots alternate, with a text at each end.
  const texts = [''];
  const slots: Slot[] = [];
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      texts[slots.length] += piece;
    } else {
      slots.push(piece);
      texts.push('');
    }
  }

  return (args, sink, count) => {
    let text = emit(texts[0]!, sink);
    for (let index = 0; index < slots.length; index++) {
      const { role, name, step } = slots[index]!;
      const value = role === 'pound' && count !== undefined ? count : read(args, name);
      let shown: string;
      if (typeof value === 'string' && role === 'plain' && !sink) shown = value;
      else if (value == null && role !== 'whole') shown = emitMissing(name, value, sink);
      else shown = step(name, value, args, sink);
      const after = emit(texts[index + 1]!, sink);
      checkOutputLength(text.length + shown.length + after.length);
      text = text + shown + after;
    }
    return text;
  };
}
