import type { SourceRange } from '@x/message-format';
import type { Message } from '../read/message.js';
import type { Fault } from '../report/finding.js';
import { applySplices, type Splice } from '../report/splices.js';
import { listLiterals, listQuotations } from './literals.js';
import { checkQuoting } from './quoting.js';

type Read = (pattern: string) => Message | Fault;

/** `'{'`, which is meant to quote wherever a stray apostrophe before it has put it. */
const QUOTED_SIGNS = /(?<!')'[{}|#<≤]+'(?!')/g;
/** `'{name}'`, for a pattern that does not parse and so has no list of quotations. */
const QUOTED_BRACES = /(?<![\p{L}'])'\{[^{}']*\}'(?!')/gu;
// Placing a splice in its file takes a walk along the message.
const MAX_SPLICES = 200;

/**
 * What makes every stray apostrophe of a pattern print, or `undefined` if its author's intent is in doubt. `expected`
 * names the base's arguments.
 *
 * One stray apostrophe changes how all the rest is read. So the pattern is read again with the strays as letters,
 * which shows the arguments and choices that were meant, and so how many apostrophes each place needs.
 */
export function mendApostrophes(
  pattern: string,
  expected: ReadonlySet<string>,
  read: Read,
  isValid: (mended: Message) => boolean,
): Splice[] | undefined {
  const meant = listMeantQuotations(pattern, expected, read);
  const masked = maskOutside(pattern, meant);
  const intended = read(masked);
  if ('rule' in intended) return undefined;

  const splices: Splice[] = [];
  for (const { start, end, escape } of listLiterals(intended)) {
    for (const { 0: run, index } of pattern.slice(start, end).matchAll(/'+/g)) {
      const at = start + index;
      if (masked[at] === "'" || run.length % escape === 0) continue;
      // In ICU's syntax, an apostrophe away from the braces prints as it is.
      const touchesBrace = pattern[at - 1] === '}' || /[{}]/.test(pattern.charAt(at + run.length));
      if (intended.syntax === 'icu' && !touchesBrace) continue;
      // Three where two are due may be one too many, or one too few.
      if (run.length > escape) return undefined;
      splices.push({ start: at, end: at, text: "'".repeat(escape - run.length) });
    }
  }
  if (splices.length === 0 || splices.length > MAX_SPLICES) return undefined;

  const mended = read(applySplices(pattern, splices));
  if ('rule' in mended || mended.uses.length !== intended.uses.length || !isValid(mended)) return undefined;
  const { faults } = checkQuoting(mended, expected);
  return faults.every(({ rule }) => rule === 'quoted-placeholder') ? splices : undefined;
}

/** The quotations that may be on purpose: `'{'`, `'{name}'`, and `'{0}'` unless the base message shows that argument. */
function listMeantQuotations(pattern: string, expected: ReadonlySet<string>, read: Read): SourceRange[] {
  const rangesOf = (regExp: RegExp): SourceRange[] =>
    [...pattern.matchAll(regExp)].map(({ 0: text, index }) => ({ start: index, end: index + text.length }));
  const message = read(pattern);
  if ('rule' in message) return [...rangesOf(QUOTED_SIGNS), ...rangesOf(QUOTED_BRACES)];
  const others = listQuotations(message)
    .filter(({ isClosed, followsLetter, content }) => isClosed && !followsLetter && /[{}]/.test(content))
    .filter(({ names }) => !names.some((name) => expected.has(name)))
    .map(({ offset, end }) => ({ start: offset, end }));
  return [...rangesOf(QUOTED_SIGNS), ...others];
}

function maskOutside(pattern: string, kept: readonly SourceRange[]): string {
  const isKept = new Uint8Array(pattern.length);
  for (const { start, end } of kept) isKept.fill(1, start, end);
  return pattern.replace(/'/g, (apostrophe, at: number) => (isKept[at] ? apostrophe : '’'));
}
