import type { MessageNode, MessageSyntax, SourceRange } from '@x/message-format';
import type { Fault } from '../finding.js';
import type { Message } from '../read/message.js';
import type { Use } from '../read/nodes.js';

/** A stretch of a pattern between its arguments. */
interface Literal extends SourceRange {
  /** How many apostrophes print as one: each pass over the text, by a choice or a message, halves them. */
  readonly escape: number;
  /** What an apostrophe has reason to quote here. */
  readonly special: RegExp;
}

/** From an opening apostrophe to the closing one, or to the end of the literal. */
interface Quotation {
  readonly literal: Literal;
  readonly offset: number;
  readonly content: string;
  readonly isClosed: boolean;
  /** The apostrophe stands between two letters, as in `l'objet`. */
  readonly isInWord: boolean;
}

const PLACEHOLDERS = { java: /\{(\d+)[,}]/g, icu: /\{\s*([^\s{},'"]+)\s*[,}]/g };
const IN_WORD = /^\p{L}'+\p{L}/u;

export interface Quoting {
  readonly faults: readonly Fault[];
  /** The names of the placeholders that are quoted, as text. */
  readonly swallowed: ReadonlySet<string>;
}

const UNQUOTED: Quoting = { faults: [], swallowed: /* @__PURE__ */ new Set() };

/** What the apostrophes of a message do that its author cannot have meant. */
export function checkQuoting({ pattern, tree }: Message, baseUses: readonly Use[]): Quoting {
  if (!pattern.includes("'")) return UNQUOTED;
  const expected = new Set(baseUses.map(({ name }) => String(name)));
  const faults: Fault[] = [];
  const swallowed = new Set<string>();

  const { syntax, nodes } = tree;
  const literals = listLiterals(
    pattern,
    syntax,
    nodes,
    { start: 0, end: pattern.length, escape: 2, special: /[{}]/ },
    1,
  );
  for (const quotation of literals.flatMap((literal) => listQuotations(pattern, syntax, literal))) {
    const { literal, offset, content } = quotation;
    const names = [...content.matchAll(PLACEHOLDERS[syntax])].map((match) => match[1]!);
    for (const name of names) swallowed.add(name);
    const mend = `Write ${"'".repeat(literal.escape)} for an apostrophe${literal.escape > 2 ? ' here' : ''}, or use ’`;

    if (names.length > 0) {
      const placeholder = `{${names[0]!}}`;
      const isBare = quotation.isClosed && /^\{.*\}$/s.test(content) && !/\p{L}/u.test(pattern[offset - 1] ?? '');
      if (isBare && !names.some((name) => expected.has(name))) {
        const message = `This prints ${placeholder} as text, and not its value between apostrophes`;
        faults.push({
          rule: 'quoted-placeholder',
          message,
          mend: `${mend}; or, to mean the text, write '{'…'}'`,
          offset,
        });
      } else {
        const message = `This apostrophe starts a quotation, so ${placeholder} is printed as text`;
        faults.push({ rule: 'swallowed-placeholder', message, mend, offset });
      }
    } else if (syntax === 'java' && (quotation.isInWord || !literal.special.test(content))) {
      faults.push({ rule: 'lost-apostrophe', message: 'This apostrophe is not printed', mend, offset });
    }
  }
  return { faults, swallowed };
}

/** `halvings` is 2 to the power of the passes that the text of `nodes` has had before it is read as a message. */
function listLiterals(
  pattern: string,
  syntax: MessageSyntax,
  nodes: readonly MessageNode[],
  whole: Literal,
  halvings: number,
  into: Literal[] = [],
): Literal[] {
  let { start } = whole;
  for (const node of nodes) {
    if (node.kind === 'text') continue;
    into.push({ ...whole, start, end: node.start });
    start = node.end;
    const branches = node.kind === 'tag' ? [node] : 'branches' in node ? node.branches : [];
    for (const branch of branches) {
      // Java: a choice takes one layer of quoting, and a second if the text has a brace and is formatted again.
      const inner = syntax === 'java' ? halvings * 2 : 1;
      const isMessage = syntax === 'icu' || pattern.slice(branch.start, branch.end).includes('{');
      const escape = Math.min(isMessage ? inner * 2 : inner, MAX_ESCAPE);
      const range = { start: branch.start, end: branch.end, escape, special: /[{}|#<≤]/ };
      listLiterals(pattern, syntax, branch.nodes, range, inner, into);
    }
  }
  into.push({ ...whole, start });
  return into;
}

// Choices may nest 64 deep, but nobody writes more apostrophes in a row than this.
const MAX_ESCAPE = 1024;

function listQuotations(pattern: string, syntax: MessageSyntax, literal: Literal): Quotation[] {
  const text = pattern.slice(literal.start, literal.end);
  const quotations: Quotation[] = [];
  let open: RegExpExecArray | undefined;
  const close = ({ index, 0: run }: RegExpExecArray, end: number): void => {
    const isInWord = index > 0 && IN_WORD.test(text.slice(index - 1, index + run.length + 1));
    const content = text.slice(index + run.length, end);
    quotations.push({ literal, offset: literal.start + index, content, isClosed: end < text.length, isInWord });
  };

  for (const run of text.matchAll(/'+/g)) {
    if (run[0].length % literal.escape === 0) continue;
    if (open) close(open, run.index);
    // ICU: an apostrophe quotes only before a character of the syntax.
    const opens = !open && (syntax === 'java' || /[{}]/.test(text.charAt(run.index + run[0].length)));
    open = opens ? run : undefined;
  }
  if (open) close(open, text.length);
  return quotations;
}
