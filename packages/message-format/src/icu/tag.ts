import { append, textOf, wrongType } from '@x/base';
import { writeField } from '@x/format/internal';
import { writeMessageParts } from '../bind/parts.js';
import { emit, type Render } from '../bind/render.js';
import { readNamed } from './arguments.js';

/**
 * The argument for `<b>…</b>`. It gets the content as strings and objects in turn, and returns a string, an object
 * such as an element, or an array of those. A result with objects is for `toParts`.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that chunks pass as React's or the DOM's children
export type TagFunction = (chunks: any[]) => unknown;

/** Like an absent argument, a tag without a function stays as it is written. */
export function bindTag(name: string, content: Render): Render {
  return (args, sink) => {
    const wrap = readNamed(args, name);
    if (wrap === undefined) return emit(`<${name}>`, sink) + content(args, sink) + emit(`</${name}>`, sink);
    if (typeof wrap !== 'function') throw wrongType(`Argument ${name}`, 'a function', wrap);

    const chunks: unknown[] = [];
    for (const part of writeMessageParts(content, args)) {
      if ('object' in part) chunks.push(part.object);
      else chunks.push((typeof chunks.at(-1) === 'string' ? (chunks.pop() as string) : '') + part.value);
    }
    let text = '';
    sink?.open('argument', name);
    for (const piece of [(wrap as TagFunction)(chunks) ?? []].flat()) {
      const value = textOf(piece);
      text = append(text, value);
      if (sink && Object(piece) === piece) writeField(sink, 'object', value, piece);
      else sink?.text(value);
    }
    sink?.close();
    return text;
  };
}
