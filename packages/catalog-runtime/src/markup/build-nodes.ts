import { textOf, wrongType } from '@x/base';
import type { MessagePart } from '@x/message-format';
import type { MarkupStep, OpeningStep } from '../model/markup.js';
import { BoundStep } from './bind-markup.js';
import { addChild, childOf, isElement } from './children.js';
import type { CreateNode } from './renderer.js';
import { DEAD_URL, isScriptUrl } from './script-url.js';

/** An element, attribute or tag that is open. */
interface Frame extends OpeningStep {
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
  let frame = openFrame({ open: 'element', name: '' });

  const follow = (step: MarkupStep): void => {
    if ('open' in step) {
      outer.push(frame);
      frame = openFrame(step);
      return;
    }
    const closed = frame;
    frame = outer.pop()!;
    if (closed.open === 'attribute') setAttribute(frame, closed);
    else for (const child of finish(closed, args, createNode)) addChild(frame.children, child);
  };

  for (const part of parts) {
    if (part.object instanceof BoundStep) follow(part.object.step);
    else addChild(frame.children, childOf(part));
  }
  return frame.children as (Node | string)[];
}

function openFrame({ open, name }: OpeningStep): Frame {
  return { open, name, attributes: {}, children: [] };
}

function setAttribute(element: Frame, { name, children }: Frame): void {
  const misplaced = children.find(isElement);
  if (misplaced) throw wrongType(`An argument in the attribute ${name}`, 'text', misplaced);
  const value = children.join('');
  element.attributes[name] = isScriptUrl(name, value) ? DEAD_URL : value;
}

/** What an element or a tag adds to its parent. */
function finish<Node>({ open, name, attributes, children }: Frame, args: unknown, create: CreateNode<Node>): unknown[] {
  const wrap = open === 'element' ? undefined : tagFunctionOf(args, name);
  if (wrap) return [wrap(children) ?? []].flat().map((child) => (isElement(child) ? child : textOf(child)));
  if (open === 'tag-or-text') return [`<${name}>`, ...children, `</${name}>`];
  return [create(name, attributes, ...(children as (Node | string)[]))];
}

function tagFunctionOf(args: unknown, name: string): ((children: unknown[]) => unknown) | undefined {
  const named = (args ?? {}) as Readonly<Record<string, unknown>>;
  const ownValue = Object.hasOwn(named, name) ? named[name] : undefined;
  const wrap: unknown = named instanceof Map ? named.get(name) : ownValue;
  if (wrap !== undefined && typeof wrap !== 'function') throw wrongType(`Argument ${name}`, 'a function', wrap);
  return wrap as ((children: unknown[]) => unknown) | undefined;
}
