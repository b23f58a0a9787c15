import { append } from '@x/base';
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

  return (args, sink) => {
    let text = emit(texts[0]!, sink);
    for (let index = 0; index < slots.length; index++) {
      const { role, name, step } = slots[index]!;
      const value = read(args, name);
      let shown: string;
      if (typeof value === 'string' && role === 'plain' && !sink) shown = value;
      else if (value == null && role !== 'whole') shown = emitMissing(name, value, sink);
      else shown = step(name, value, args, sink);
      text = append(append(text, shown), emit(texts[index + 1]!, sink));
    }
    return text;
  };
}
