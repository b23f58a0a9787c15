import { checkLimit } from '@x/base';
import { CLOSE, OPEN_TAG_OR_ELEMENT, OPEN_TAG_OR_TEXT, STEP_FENCE, VOID_ELEMENT } from '@x/catalog-runtime/internal';
import type { MessageNode, PluralNode, TagNode } from '@x/message-format';
import { type BranchingNode, hoist, isBranching, withBranches } from './hoist.js';
import { type MarkupListener, readHtml, step } from './read-html.js';
import type { SafeList } from '../options/safe-list.js';
import type { Slots } from './slots.js';

/** A message is parsed once for each branch. This bounds the characters of all those passes together. */
const MAX_PARSED = 200_000;

/** What stands around a branch: as HTML, and as the steps that this HTML gave without the branch. */
interface Surroundings {
  readonly htmlBefore: string;
  readonly htmlAfter: string;
  readonly stepsBefore: string;
  readonly stepsAfter: string;
}

const NOTHING_AROUND: Surroundings = { htmlBefore: '', htmlAfter: '', stepsBefore: '', stepsAfter: '' };

/**
 * Rewrites the HTML in a message's text as steps, so that each choice of branches gives the tree that a browser would
 * make of the whole string.
 *
 * Each branch is parsed where it stands. Mostly it leaves the tree around it alone, and so can be rewritten in place.
 * One that does not, as in `{0,choice,0#<b>|1#<i>}text`, gets a copy of the text around it.
 */
export class MarkupEncoder {
  readonly #slots: Slots;
  readonly #safeList: SafeList;
  readonly #listener: MarkupListener;
  #parsed = 0;

  constructor(slots: Slots, safeList: SafeList, listener: MarkupListener) {
    this.#slots = slots;
    this.#safeList = safeList;
    this.#listener = listener;
  }

  /** `plural` is the one that a `#` among the nodes refers to. */
  encode(nodes: readonly MessageNode[], plural?: PluralNode): MessageNode[] {
    // With nothing around, there is nothing to disturb.
    return this.#sequence(nodes, NOTHING_AROUND, plural)!;
  }

  /** Gives nothing if the nodes disturb their surroundings. */
  #sequence(nodes: readonly MessageNode[], around: Surroundings, plural?: PluralNode): MessageNode[] | undefined {
    const [first] = nodes;
    if (nodes.length === 1 && isBranching(first!)) return this.#branches(first, around);

    const sources = nodes.map((node) => this.#slots.sourceOf(node));
    const html = around.htmlBefore + sources.join('') + around.htmlAfter;
    const steps = this.#read(html);
    const ownSteps = between(steps, around.stepsBefore, around.stepsAfter);
    if (ownSteps === undefined || !isBalanced(ownSteps)) return undefined;

    const encoded = new Map<MessageNode, MessageNode[]>();
    for (const [index, node] of nodes.entries()) {
      const replacement = isBranching(node)
        ? this.#branchesInPlace(node, sources[index]!, html, steps)
        : this.#leaf(node, plural);
      if (!replacement) return this.#branches(hoist(nodes, index, plural), around);
      encoded.set(node, replacement);
    }

    const pieces = this.#slots.split(ownSteps).map((piece) => {
      return typeof piece === 'string' ? textNodes(piece) : encoded.get(piece);
    });
    // A node from outside is among them if the parser reopened an element here, with its attributes.
    return pieces.every((piece) => piece !== undefined) ? pieces.flat() : undefined;
  }

  /** The node's mark fences each branch on both sides. So the mark must come through once, and change nothing. */
  #branchesInPlace(node: BranchingNode, mark: string, html: string, steps: string): MessageNode[] | undefined {
    const [htmlBefore, htmlAfter] = html.split(mark) as [string, string];
    const [stepsBefore, stepsAfter, ...repeats] = steps.split(mark) as [string, ...string[]];
    if (stepsAfter === undefined || repeats.length > 0) return undefined;
    if (this.#read(htmlBefore + htmlAfter) !== stepsBefore + stepsAfter) return undefined;
    return this.#branches(node, {
      htmlBefore: htmlBefore + mark,
      htmlAfter: mark + htmlAfter,
      stepsBefore: stepsBefore + mark,
      stepsAfter: mark + stepsAfter,
    });
  }

  #branches(node: BranchingNode, around: Surroundings): MessageNode[] | undefined {
    const contents: MessageNode[][] = [];
    for (const branch of node.branches) {
      const content = this.#sequence(branch.nodes, around, node.kind === 'plural' ? node : undefined);
      if (!content) return undefined;
      contents.push(content);
    }
    return [withBranches(node, contents)];
  }

  #leaf(node: MessageNode, plural: PluralNode | undefined): MessageNode[] {
    return node.kind === 'tag' ? this.#tag(node, plural) : [node];
  }

  /** ICU's parser has matched the two ends of a tag, so no element reaches across them. */
  #tag({ name, nodes }: TagNode, plural: PluralNode | undefined): MessageNode[] {
    const isElement = this.#safeList.hasElement(name) && !VOID_ELEMENT.test(name.toLowerCase());
    const opening = step(isElement ? OPEN_TAG_OR_ELEMENT : OPEN_TAG_OR_TEXT, name);
    return [...textNodes(opening), ...this.encode(nodes, plural), ...textNodes(step(CLOSE))];
  }

  #read(html: string): string {
    this.#parsed += html.length;
    checkLimit('MARKUP_TOO_LARGE', 'Length of the markup in all branches', this.#parsed, MAX_PARSED);
    return readHtml(html, this.#safeList, this.#listener);
  }
}

/** Whether the steps close all that they open, and nothing else. */
function isBalanced(steps: string): boolean {
  let depth = 0;
  for (const [index, piece] of steps.split(STEP_FENCE).entries()) {
    if (index % 2 === 1) depth += piece === CLOSE ? -1 : 1;
    if (depth < 0) return false;
  }
  return depth === 0;
}

function between(text: string, start: string, end: string): string | undefined {
  const rest = text.slice(start.length);
  return text.startsWith(start) && rest.endsWith(end) ? rest.slice(0, rest.length - end.length) : undefined;
}

/** Nothing refers to the offsets of a rewritten text. */
export function textNodes(value: string): MessageNode[] {
  return value ? [{ kind: 'text', value, start: 0, end: 0 }] : [];
}
