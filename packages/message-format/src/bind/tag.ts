import { append, textOf, wrongType } from '@x/base';
import { writeField } from '@x/format';
import { readNamed } from './arguments.js';
import { textOfArgument } from './element.js';
import { writeMessageParts } from './parts.js';
import { sequence } from './sequence.js';
import { emit, type Render, type Step } from './render.js';
import type { Piece, Slot } from './slot.js';

/**
 * The argument for `<b>…</b>`. It gets the content as strings and objects in turn, and returns a string, an object
 * such as an element, or an array of those. A result with objects is for `toParts`.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that chunks pass as React's or the DOM's children
export type TagFunction = (chunks: any[]) => unknown;

export function tagSlot(name: string, content: readonly Piece[]): Slot {
  const render = sequence(content, readNamed);
  const step: Step = (_name, wrap, args, sink) => {
    // Like an absent argument, a tag without a function stays as it is written.
    if (wrap === undefined) return emit(`<${name}>`, sink) + render(args, sink) + emit(`</${name}>`, sink);
    if (typeof wrap !== 'function') throw wrongType(`Argument ${name}`, 'a function', wrap);

    const results = [(wrap as TagFunction)(chunksOf(render, args)) ?? []].flat();
    if (!sink) return results.reduce<string>((text, result) => append(text, textOfArgument(name, result)), '');
    sink.open('argument', name);
    for (const result of results) {
      if (Object(result) === result) writeField(sink, 'object', textOf(result), result);
      else sink.text(textOf(result));
    }
    sink.close();
    return '';
  };
  return { role: 'whole', name, step, content };
}

/** The content's objects, and the text between them. */
function chunksOf(render: Render, args: object): unknown[] {
  const chunks: unknown[] = [];
  for (const part of writeMessageParts(render, args)) {
    const last = chunks.at(-1);
    if ('object' in part) chunks.push(part.object);
    else if (typeof last === 'string') chunks[chunks.length - 1] = last + part.value;
    else chunks.push(part.value);
  }
  return chunks;
}
