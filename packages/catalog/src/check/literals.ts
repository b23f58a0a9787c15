import { ATTRIBUTE_TYPE } from '@x/catalog-runtime/internal';
import type { MessageNode, MessageSyntax, SourceRange } from '@x/message-format';
import type { Message } from '../read/message.js';
import { scanNls } from '../syntax/nls.js';

/** A stretch of a pattern between its arguments. */
export interface Literal extends SourceRange {
  /** How many apostrophes print as one: each pass over the text, by a choice or a message, halves them. */
  readonly escape: number;
  /** What an apostrophe has reason to quote here. */
  readonly special: RegExp;
}

/** From an opening apostrophe to the closing one, or to the end of the literal. */
export interface Quotation {
  readonly literal: Literal;
  readonly offset: number;
  /** After the closing apostrophe. */
  readonly end: number;
  readonly content: string;
  readonly isClosed: boolean;
  /** The apostrophe follows a letter, as in `l'{0}`. */
  readonly followsLetter: boolean;
  /** The apostrophe stands between two letters, as in `l'objet`. */
  readonly isInWord: boolean;
  /** The names of the placeholders that it turns into text. */
  readonly names: readonly string[];
}

const PLACEHOLDERS = { java: /\{(\d+)[,}]/g, icu: /\{\s*([^\s{},'"]+)\s*[,}]/g };
const LETTER = /\p{L}/u;
// Choices may nest 64 deep, but nobody writes more apostrophes in a row than this.
const MAX_ESCAPE = 1024;

/** The literals at every depth, in the order of the pattern. */
export function listLiterals(message: Message): Literal[] {
  const { pattern, tree } = message;
  const syntax = quotingOf(message);
  const literals: Literal[] = [];

  /** `halvings` is 2 to the power of the passes that the text of `nodes` has had before it is read as a message. */
  function collect(nodes: readonly MessageNode[], whole: Literal, halvings: number): void {
    let { start } = whole;
    for (const node of nodes) {
      // A validator has filled in its attributes before MessageFormat sees the text.
      if (node.kind === 'text' || (node.kind === 'argument' && node.type === ATTRIBUTE_TYPE)) continue;
      literals.push({ ...whole, start, end: node.start });
      start = node.end;
      for (const branch of branchesOf(node)) {
        // Java: a choice takes one layer of quoting, and a second if the text has a brace and is formatted again.
        const inner = syntax === 'java' ? halvings * 2 : 1;
        const isMessage = syntax === 'icu' || pattern.slice(branch.start, branch.end).includes('{');
        const escape = Math.min(isMessage ? inner * 2 : inner, MAX_ESCAPE);
        collect(branch.nodes, { start: branch.start, end: branch.end, escape, special: /[{}|#<≤]/ }, inner);
      }
    }
    literals.push({ ...whole, start });
  }

  collect(tree.nodes, wholeOf(pattern), 1);
  return literals;
}

function branchesOf(node: MessageNode): readonly (SourceRange & { readonly nodes: readonly MessageNode[] })[] {
  if (node.kind === 'tag') return [node];
  return 'branches' in node ? node.branches : [];
}

function wholeOf(pattern: string): Literal {
  return { start: 0, end: pattern.length, escape: 2, special: /[{}]/ };
}

/** Whose rules the apostrophes of a message follow. Those of NLS are Java's, but for one that nothing closes. */
export function quotingOf({ syntax }: Pick<Message, 'syntax'>): MessageSyntax {
  return syntax === 'icu' ? 'icu' : 'java';
}

/** Every quotation of a message. */
export function listQuotations(message: Message): Quotation[] {
  const { pattern, syntax } = message;
  if (syntax !== 'nls')
    return listLiterals(message).flatMap((literal) => quotationsIn(pattern, quotingOf(message), literal));
  return scanNls(pattern)
    .filter(({ opener, content }) => opener === "'" && content !== '')
    .map(({ start, end, content }) => ({
      literal: wholeOf(pattern),
      offset: start,
      end,
      isClosed: true,
      ...describe(content, pattern.charAt(start - 1), 'java'),
    }));
}

function describe(
  content: string,
  before: string,
  syntax: MessageSyntax,
): Pick<Quotation, 'content' | 'followsLetter' | 'isInWord' | 'names'> {
  const followsLetter = LETTER.test(before);
  const names = [...content.matchAll(PLACEHOLDERS[syntax])].map((match) => match[1]!);
  return { content, followsLetter, isInWord: followsLetter && LETTER.test(content.charAt(0)), names };
}

function quotationsIn(pattern: string, syntax: MessageSyntax, literal: Literal): Quotation[] {
  const text = pattern.slice(literal.start, literal.end);
  const quotations: Quotation[] = [];
  const close = (opening: RegExpExecArray, closing?: RegExpExecArray): void => {
    const content = text.slice(opening.index + opening[0].length, closing?.index);
    quotations.push({
      literal,
      offset: literal.start + opening.index,
      end: closing ? literal.start + closing.index + closing[0].length : literal.end,
      isClosed: closing !== undefined,
      ...describe(content, text.charAt(opening.index - 1), syntax),
    });
  };

  let opening: RegExpExecArray | undefined;
  for (const run of text.matchAll(/'+/g)) {
    if (run[0].length % literal.escape === 0) continue;
    if (opening) {
      close(opening, run);
      opening = undefined;
    } else if (syntax === 'java' || /[{}]/.test(text.charAt(run.index + run[0].length))) {
      // ICU: an apostrophe quotes only before a character of the syntax.
      opening = run;
    }
  }
  if (opening) close(opening);
  return quotations;
}

/** The text with `filler` in place of each character of its quotations, so that the rest keeps its offsets. */
export function maskQuotations(text: string, filler: string): string {
  return text.replace(/'[^']*'/g, (quoted) => filler.repeat(quoted.length));
}
