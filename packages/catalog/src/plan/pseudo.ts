import type { MessageNode, MessageTree } from '@x/message-format';

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const ACCENTED = 'ÅƁÇÐÉƑĜĤÎĴĶĻṀÑÖÞǪŔŠŢÛṼŴẊÝŽåƀçðéƒĝĥîĵķļɱñöþǫŕšţûṽŵẋýž';

/** How much longer than English a translation is taken to be. */
const GROWTH = 0.4;

/** What a program may yet read in a text: an entity, a printf conversion, a placeholder, the start of a tag, or a URL. */
const CODE = /(&#?\w+;|%(?:\d+\$)?[-#+0,(]*\d*(?:\.\d+)?[tT]?[a-zA-Z]|\{[^{}]*\}|<[a-zA-Z/!]|\bhttps?:\/\/[^\s<]*)/;

/** `Save {0}` becomes `[Šåṽé {0} ~~]`. Arguments, branches and markup stay as they are. */
export function pseudoLocalize(message: MessageTree | string): MessageTree | string {
  if (message === '') return message;
  const accenter = new Accenter();
  if (typeof message === 'string') return `[${accenter.text(message)}${closing(accenter.letters)}`;
  const nodes = accenter.nodes(message.nodes);
  return { ...message, nodes: [textNode('['), ...nodes, textNode(closing(accenter.letters))] };
}

function closing(letters: number): string {
  return letters === 0 ? ']' : ` ${'~'.repeat(Math.ceil(letters * GROWTH))}]`;
}

function textNode(value: string): MessageNode {
  return { kind: 'text', value, start: 0, end: 0 };
}

/** Goes through a message in order, as a tag may run on past an argument: `<a href="{0}/log">`. */
class Accenter {
  /** How many letters the longest way through the branches has. */
  letters = 0;
  #isInTag = false;

  nodes(nodes: readonly MessageNode[]): MessageNode[] {
    return nodes.map((node) => {
      if (node.kind === 'text') return { ...node, value: this.text(node.value) };
      if (node.kind === 'tag') return { ...node, nodes: this.nodes(node.nodes) };
      return 'branches' in node ? ({ ...node, branches: this.#branches(node.branches) } as MessageNode) : node;
    });
  }

  text(text: string): string {
    // Splitting on a group leaves the code at the odd places.
    const pieces = text.split(CODE).map((piece, index) => (index % 2 === 1 ? this.#code(piece) : this.#prose(piece)));
    return pieces.join('');
  }

  #branches(branches: readonly { readonly nodes: readonly MessageNode[] }[]): object[] {
    const before = this.letters;
    let longest = before;
    const accented = branches.map((branch) => {
      this.letters = before;
      const nodes = this.nodes(branch.nodes);
      longest = Math.max(longest, this.letters);
      return { ...branch, nodes };
    });
    this.letters = longest;
    return accented;
  }

  #code(piece: string): string {
    if (piece.startsWith('<')) this.#isInTag = true;
    else if (piece.includes('>')) this.#isInTag = false;
    return piece;
  }

  #prose(piece: string): string {
    const start = this.#isInTag ? piece.indexOf('>') : 0;
    if (start < 0) return piece;
    this.#isInTag = false;
    return piece.slice(0, start) + piece.slice(start).replace(/\p{L}/gu, (letter) => this.#accent(letter));
  }

  #accent(letter: string): string {
    this.letters++;
    return ACCENTED[LETTERS.indexOf(letter)] ?? letter;
  }
}
