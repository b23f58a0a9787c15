import { textOf, wrongType } from '@x/base';
import type { MessagePart } from '@x/message-format';
import { addChild, childOf, isElement } from './children.js';
import type { CreateNode } from './renderer.js';
import { DEAD_URL, isScriptUrl } from './script-url.js';
import { CLOSE, OPEN_ATTRIBUTE, OPEN_ELEMENT, OPEN_TAG_OR_TEXT, STEP_FENCE } from './steps.js';

/** An element, attribute or tag that is open. */
interface Frame {
  /** The sign of the step that opened it. */
  readonly sign: string;
  readonly name: string;
  readonly attributes: Record<string, string>;
  readonly children: unknown[];
}

/** Follows the steps in the parts of a message's markup. */
export function buildNodes<Node>(
  parts: readonly MessagePart[],
  args: unknown,
  createNode: CreateNode<Node>,
): (Node | string)[] {
  const outer: Frame[] = [];
  let frame = openFrame('');

  const follow = (step: string): void => {
    if (step === CLOSE) {
      const closed = frame;
      frame = outer.pop()!;
      if (closed.sign === OPEN_ATTRIBUTE) setAttribute(frame, closed);
      else for (const child of finish(closed, args, createNode)) addChild(frame.children, child);
    } else {
      outer.push(frame);
      frame = openFrame(step);
    }
  };

  for (const part of parts) {
    if (part.type !== 'literal') {
      addChild(frame.children, childOf(part));
      continue;
    }
    for (const [index, piece] of part.value.split(STEP_FENCE).entries()) {
      if (index % 2 === 0) addChild(frame.children, piece);
      else follow(piece);
    }
  }
  return frame.children as (Node | string)[];
}

function openFrame(step: string): Frame {
  return { sign: step.charAt(0), name: step.slice(1), attributes: {}, children: [] };
}

function setAttribute(element: Frame, { name, children }: Frame): void {
  const misplaced = children.find(isElement);
  if (misplaced) throw wrongType(`An argument in the attribute ${name}`, 'text', misplaced);
  const value = children.join('');
  element.attributes[name] = isScriptUrl(name, value) ? DEAD_URL : value;
}

/** What an element or a tag adds to its parent. */
function finish<Node>({ sign, name, attributes, children }: Frame, args: unknown, create: CreateNode<Node>): unknown[] {
  const wrap = sign === OPEN_ELEMENT ? undefined : tagFunctionOf(args, name);
  if (wrap) return [wrap(children) ?? []].flat().map((child) => (isElement(child) ? child : textOf(child)));
  if (sign === OPEN_TAG_OR_TEXT) return [`<${name}>`, ...children, `</${name}>`];
  return [create(name, attributes, ...(children as (Node | string)[]))];
}

function tagFunctionOf(args: unknown, name: string): ((children: unknown[]) => unknown) | undefined {
  const named = (args ?? {}) as Readonly<Record<string, unknown>>;
  const ownValue = Object.hasOwn(named, name) ? named[name] : undefined;
  const wrap: unknown = named instanceof Map ? named.get(name) : ownValue;
  if (wrap !== undefined && typeof wrap !== 'function') throw wrongType(`Argument ${name}`, 'a function', wrap);
  return wrap as ((children: unknown[]) => unknown) | undefined;
}
