import { foldText, skipSpaces } from './text.js';

/** The literal text between two fields, as people may type it. Spaces count for nothing. */
export interface Gap {
  /** As the pattern has it, for the error. */
  readonly literal: string;
  readonly pieces: readonly Piece[];
  /** Any one of these may stand in place of all the pieces. */
  readonly separators: string;
}

/** A word or a sign, folded. */
interface Piece {
  readonly text: string;
  readonly isOptional: boolean;
}

export interface GapRules {
  /** The field before is a name, which may end in a dot. */
  readonly followsName: boolean;
  /** Numbers stand on both sides, so a dot is all that keeps them apart. */
  readonly partsNumbers: boolean;
  /** All of it may be left off, as the year word in `30 апреля 2025 г.` may. */
  readonly isOptional: boolean;
  readonly separators: string;
  /** Words that the locale's other styles have here. */
  readonly otherWords: readonly string[];
}

const WORD_OR_SIGN = /[\p{L}\p{M}]+|[^ ]/gu;
const COMMA: Piece = { text: ',', isOptional: true };
const DOT: Piece = { text: '.', isOptional: true };

export function piecesOf(literal: string, digits: readonly string[]): string[] {
  return foldText(literal, digits).folded.match(WORD_OR_SIGN) ?? [];
}

export function gapOf(literal: string, rules: GapRules, digits: readonly string[]): Gap {
  const texts = piecesOf(literal, digits);
  const isOptional = (text: string): boolean =>
    rules.isOptional || text === ',' || (text === '.' && (!rules.partsNumbers || texts.length > 1));
  const pieces = texts.map((text) => ({ text, isOptional: isOptional(text) }));
  if (rules.followsName) pieces.unshift(DOT);
  // Where the pattern has a space, versions of CLDR differ on a comma, and on a word such as `at`.
  if (/\s/.test(literal)) pieces.push(COMMA);
  for (const text of rules.otherWords) pieces.push({ text, isOptional: true });
  return { literal, pieces, separators: rules.separators };
}

/**
 * The indexes at which the next field may start, the furthest first. There can be several: the `日` after a day may be
 * the pattern's own, or the start of `日曜日`.
 */
export function endsOfGap({ pieces, separators }: Gap, folded: string, index: number): number[] {
  const start = skipSpaces(folded, index);
  let ends = [start];
  let isComplete = true;
  for (const { text, isOptional } of pieces) {
    const at = ends[0]!;
    if (folded.startsWith(text, at)) {
      const end = skipSpaces(folded, at + text.length);
      ends = isOptional ? [end, ...ends] : [end];
    } else if (!isOptional) {
      isComplete = false;
      break;
    }
  }
  if (!isComplete) ends = [];
  if (start < folded.length && separators.includes(folded[start]!)) ends.push(skipSpaces(folded, start + 1));
  return ends.length < 2 ? ends : ends.sort((one, other) => other - one);
}

/** Whether the text ends inside the gap. */
export function endsInGap({ pieces }: Gap, folded: string, index: number): boolean {
  let at = skipSpaces(folded, index);
  for (const { text, isOptional } of pieces) {
    if (folded.length - at <= text.length && text.startsWith(folded.slice(at))) return true;
    if (folded.startsWith(text, at)) at = skipSpaces(folded, at + text.length);
    else if (!isOptional) return false;
  }
  return at === folded.length;
}
