import { checkLimit, MAX_NESTING } from '@x/base';
import { CLOSE, VOID_ELEMENT } from '@x/catalog-runtime/internal';
import { type MessageNode, type PluralNode, storeMessage, type TagNode } from '@x/message-format';
import { type BranchingNode, hoist, isBranching, withBranches } from './hoist.js';
import { addPieces, areEqual, between, isBalanced, isNode, type Piece } from './pieces.js';
import { type Reading, readHtml } from './read-html.js';

/** The nodes of a stored message, and steps. */
export type StoredMarkup = readonly unknown[];

/** What stands around a branch: as HTML, and as the pieces that this HTML gave without the branch. */
interface Surroundings {
  readonly htmlBefore: string;
  readonly htmlAfter: string;
  readonly before: readonly Piece[];
  readonly after: readonly Piece[];
}

/** A message's own nesting, and as much again for branches that move into one another. */
const MAX_DEPTH = 2 * MAX_NESTING;

const NOTHING_AROUND: Surroundings = { htmlBefore: '', htmlAfter: '', before: [], after: [] };

/**
 * Rewrites the HTML in a message's text as steps, so that each choice of branches gives the tree that a browser would
 * make of the whole string.
 *
 * Each branch is parsed where it stands. Mostly it leaves the tree around it alone, and so can be rewritten in place.
 * One that does not, as in `{0,choice,0#<b>|1#<i>}text`, gets a copy of the text around it.
 */
export class MarkupEncoder {
  readonly #reading: Reading;
  #depth = 0;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  /** `plural` is the one that a `#` among the nodes refers to. */
  encode(nodes: readonly MessageNode[], plural?: PluralNode): StoredMarkup {
    // With nothing around, there is nothing to disturb.
    return this.#sequence(nodes, NOTHING_AROUND, plural)!;
  }

  /** Gives nothing if the nodes disturb their surroundings. */
  #sequence(nodes: readonly MessageNode[], around: Surroundings, plural?: PluralNode): StoredMarkup | undefined {
    const [first] = nodes;
    if (nodes.length === 1 && isBranching(first!)) return this.#branches(first, around);

    const sources = nodes.map((node) => this.#reading.slots.sourceOf(node));
    const html = around.htmlBefore + sources.join('') + around.htmlAfter;
    const pieces = readHtml(html, this.#reading);
    const own = between(pieces, around.before, around.after);
    if (!own || !isBalanced(own)) return undefined;

    const branchings = new Map<MessageNode, StoredMarkup>();
    for (const [index, node] of nodes.entries()) {
      if (!isBranching(node)) continue;
      const stored = this.#branchesInPlace(node, sources[index]!, html, pieces);
      if (!stored) return this.#branches(hoist(nodes, index, plural), around);
      branchings.set(node, stored);
    }

    // A node from outside is among them if the parser reopened an element here, with its attributes.
    const ownNodes = new Set(nodes);
    if (own.some((piece) => isNode(piece) && !ownNodes.has(piece))) return undefined;
    return own.flatMap((piece) => (isNode(piece) ? (branchings.get(piece) ?? this.#leaf(piece, plural)) : [piece]));
  }

  /** The node's mark fences each branch on both sides. So the mark must come through once, and change nothing. */
  #branchesInPlace(
    node: BranchingNode,
    mark: string,
    html: string,
    pieces: readonly Piece[],
  ): StoredMarkup | undefined {
    const at = pieces.indexOf(node);
    if (at < 0 || at !== pieces.lastIndexOf(node)) return undefined;
    const [htmlBefore, htmlAfter] = html.split(mark) as [string, string];
    const withoutNode = addPieces(pieces.slice(0, at), pieces.slice(at + 1));
    if (!areEqual(readHtml(htmlBefore + htmlAfter, this.#reading), withoutNode)) return undefined;
    return this.#branches(node, {
      htmlBefore: htmlBefore + mark,
      htmlAfter: mark + htmlAfter,
      before: pieces.slice(0, at + 1),
      after: pieces.slice(at),
    });
  }

  #branches(node: BranchingNode, around: Surroundings): StoredMarkup | undefined {
    this.#depth++;
    checkLimit('MARKUP_TOO_LARGE', 'Depth of the branches that markup reaches across', this.#depth, MAX_DEPTH);
    const stored = this.#eachBranch(node, around);
    this.#depth--;
    return stored;
  }

  #eachBranch(node: BranchingNode, around: Surroundings): StoredMarkup | undefined {
    const bare = withBranches(
      node,
      node.branches.map(() => []),
    );
    const [name, type, keys, ...rest] = this.#store(bare) as [unknown, string, [key: string][], ...unknown[]];
    const branches: StoredMarkup[] = [];
    for (const [index, branch] of node.branches.entries()) {
      const content = this.#sequence(branch.nodes, around, node.kind === 'plural' ? node : undefined);
      if (!content) return undefined;
      branches.push([...keys[index]!, ...content]);
    }
    return [[name, type, branches, ...rest]];
  }

  #leaf(node: MessageNode, plural: PluralNode | undefined): StoredMarkup {
    return node.kind === 'tag' ? this.#tag(node, plural) : [this.#store(node)];
  }

  /** ICU's parser has matched the two ends of a tag, so no element reaches across them. */
  #tag({ name, nodes }: TagNode, plural: PluralNode | undefined): StoredMarkup {
    const isElement = this.#reading.safeList.hasElement(name) && !VOID_ELEMENT.test(name.toLowerCase());
    this.#reading.budget.build(name.length);
    const opening: Piece = { open: isElement ? 'tag-or-element' : 'tag-or-text', name };
    return [opening, ...this.encode(nodes, plural), CLOSE];
  }

  /** A long style or key counts each time that it is copied, though its mark is short. */
  #store(node: MessageNode): unknown {
    const [, , stored] = storeMessage({ syntax: 'icu', nodes: [node] });
    this.#reading.budget.build(String(stored).length);
    return stored;
  }
}
