import { checkValue } from '@x/base';
import type { MessagePart } from '@x/message-format';
import type { Slot } from '@x/message-format/internal';
import type { CompiledEntry } from '../model/compiled.js';
import type { MarkupStep } from '../model/markup.js';
import { isHarmlessAttribute, isHarmlessElement } from './never-allowed.js';
import type { BindPattern, PartsSource } from './renderer.js';
import { splitSteps } from './version-2.js';

/** A step, as it reaches the parts of a message. No argument and no JSON can be one. */
export class BoundStep {
  readonly step: MarkupStep;

  constructor(step: MarkupStep) {
    if ('open' in step && step.open !== 'tag-or-text') {
      const { open, name } = step;
      const isHarmless = open === 'attribute' ? isHarmlessAttribute : isHarmlessElement;
      const expected = 'a name that cannot run code or change the page';
      checkValue(typeof name === 'string' && isHarmless(name), `A catalog's ${open}`, expected, name, 'UNSAFE_MARKUP');
    }
    this.step = step;
  }
}

export function bindMarkup(markup: CompiledEntry[1], version: number, bindPattern: BindPattern): PartsSource {
  const [syntax, ...stored] = typeof markup === 'string' ? ['text', markup] : markup;
  const nodes =
    version === 2 ? mapLeaves(stored, (leaf) => (typeof leaf === 'string' ? splitSteps(leaf) : [leaf])) : stored;

  // A module whose messages have no arguments has no code for patterns.
  if (!nodes.some(Array.isArray)) {
    const parts = (nodes as Leaf[]).map(toPart);
    return { toParts: () => parts };
  }
  return bindPattern([syntax, ...mapLeaves(nodes, (leaf) => [typeof leaf === 'string' ? leaf : toSlot(leaf)])]);
}

type Leaf = string | MarkupStep;

type Branch = readonly [key: string, ...nodes: unknown[]];

/** Replaces each text and step, in branches too. The style of an argument is neither. */
function mapLeaves(nodes: readonly unknown[], replace: (leaf: Leaf) => unknown[]): unknown[] {
  return nodes.flatMap((node) => {
    if (!Array.isArray(node)) return replace(node as Leaf);
    const [name, type, content, ...rest] = node as unknown[];
    if (!Array.isArray(content) || type === '<') return [node];
    const branches = (content as Branch[]).map(([key, ...inner]) => [key, ...mapLeaves(inner, replace)]);
    return [[name, type, branches, ...rest]];
  });
}

function toPart(leaf: Leaf): MessagePart {
  return typeof leaf === 'string'
    ? { type: 'literal', value: leaf }
    : { type: 'object', value: '', object: new BoundStep(leaf) };
}

/** It reads no argument, and gives the part that `toPart` does. */
function toSlot(step: MarkupStep): Slot {
  const bound = new BoundStep(step);
  return {
    role: 'whole',
    name: 0,
    step(_name, _value, _args, sink) {
      sink?.open('object', bound);
      sink?.close();
      return '';
    },
  };
}
