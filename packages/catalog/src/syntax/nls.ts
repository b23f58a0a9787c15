import { checkLimit, checkPattern, digitValue, excerpt, MAX_ARGUMENT_INDEX, PatternError } from '@x/base';
import { TEXT_TYPE } from '@x/catalog-runtime/internal';
import { addText, argumentNode, type FlatNode } from './nodes.js';

/** What NLS prints for an index that it has no argument for. */
export const NLS_MISSING = '<missing argument>';

/** As `Integer.parseInt` reads one. */
const INDEX = /^[+-]?\p{Nd}+$/u;

const CLOSERS = { '{': '}', "'": "'" } as const;

/** A stretch from a brace or an apostrophe to the sign that closes it. */
export interface NlsSpan {
  readonly opener: keyof typeof CLOSERS;
  readonly content: string;
  readonly start: number;
  readonly end: number;
}

/** The placeholders and quotations of a message. A brace or an apostrophe that nothing closes is text. */
export function scanNls(pattern: string): NlsSpan[] {
  const lastClosers = { '{': pattern.lastIndexOf('}'), "'": pattern.lastIndexOf("'") };
  const spans: NlsSpan[] = [];
  let end = 0;
  for (const { 0: sign, index: start } of pattern.matchAll(/[{']/g)) {
    const opener = sign as NlsSpan['opener'];
    if (start < end || start >= lastClosers[opener]) continue;
    end = pattern.indexOf(CLOSERS[opener], start + 1) + 1;
    spans.push({ opener, content: pattern.slice(start + 1, end - 1), start, end });
  }
  return spans;
}

/** Parses a message for `NLS.bind` of Eclipse: `{0}` with no type, `''` for an apostrophe, and quotations. */
export function parseNls(pattern: string): FlatNode[] {
  checkPattern(pattern);
  const nodes: FlatNode[] = [];
  let copied = 0;
  for (const span of scanNls(pattern)) {
    addText(nodes, pattern.slice(copied, span.start), { start: copied, end: span.start });
    copied = span.end;
    if (span.opener === "'") {
      addText(nodes, span.content || "'", span);
      continue;
    }
    const index = indexOf(span, pattern);
    if (index < 0) addText(nodes, NLS_MISSING, span);
    else nodes.push(argumentNode(index, TEXT_TYPE, NLS_MISSING, span));
  }
  addText(nodes, pattern.slice(copied), { start: copied, end: pattern.length });
  return nodes;
}

function indexOf({ content, start }: NlsSpan, pattern: string): number {
  if (!INDEX.test(content)) {
    const reason = `Expected only an index between the braces, found ${excerpt(content)}`;
    throw new PatternError('BAD_ARGUMENT_INDEX', reason, pattern, start);
  }
  const size = Number(content.replace(/^[+-]/, '').replace(/./gu, (digit) => String(digitValue(digit.codePointAt(0)))));
  checkLimit('ARGUMENT_INDEX_TOO_LARGE', 'Argument index', size, MAX_ARGUMENT_INDEX);
  return content.startsWith('-') && size > 0 ? -size : size;
}
