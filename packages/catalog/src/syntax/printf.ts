import { checkLimit, MAX_ARGUMENT_INDEX, MAX_DIGITS, PatternError } from '@x/base';
import { PRINTF_DATE_TYPE, PRINTF_TYPE, type StoredSpecifier, TEXT_TYPE } from '@x/catalog-runtime/internal';
import type { ArgumentNode } from '@x/message-format';
import { parsePrintf, type Specifier } from '@x/printf/internal';
import { addText, argumentNode, type FlatNode } from './nodes.js';
import { blankOtherPercents } from './percent-signs.js';

/** Without what prose has by chance: the `% d` of "50% done", the `%-o` of Hungarian "100%-os", the `%d` of "100%de". */
const SPECIFIER = /%%|%n|%(\d+\$|<)|(?<!\d)%[#+,(]{0,4}(-?\d+)?(\.\d+)?([bhscdoxefga]|t[a-z])|%(\.\d+f|[sd]\b)/gi;

/**
 * Whether a text is meant for `String.format`. One without a specifier is as likely shown as it is, and where it does
 * go there, a lone `%` fails. `%%` and `%n` alone count unless `needsArgument`.
 */
export function isPrintfText(text: string, needsArgument: boolean): boolean {
  if (!text.includes('%')) return false;
  const found = blankOtherPercents(text).match(SPECIFIER) ?? [];
  return found.some((specifier) => specifier !== '%N' && !(needsArgument && /^%[%n]$/.test(specifier)));
}

/** Parses a text for `String.format`. `%n` is a line feed on every system. */
export function parsePrintfMessage(pattern: string): FlatNode[] {
  const { specifiers, tail } = parsePrintf(pattern);
  checkPadding(specifiers.reduce((sum, { width, precision = 0 }) => sum + width + precision, 0));
  const nodes: FlatNode[] = [];
  for (const [index, specifier] of specifiers.entries()) {
    const { lead, offset: start, conversion, width } = specifier;
    const next = specifiers[index + 1];
    const end = next ? next.offset - next.lead.length : pattern.length - tail.length;
    addText(nodes, lead, { start: start - lead.length, end: start });
    if (conversion === 'n') addText(nodes, '\n', { start, end });
    else if (conversion === '%')
      addText(nodes, specifier.leftJustify ? '%'.padEnd(width) : '%'.padStart(width), { start, end });
    else nodes.push(nodeOf(specifier, end, pattern));
  }
  addText(nodes, tail, { start: pattern.length - tail.length, end: pattern.length });
  return nodes;
}

/** So that a few bytes of a translation cannot ask for megabytes of spaces. */
export function checkPadding(sum: number): void {
  checkLimit('TOO_MANY_DIGITS', "The sum of a message's widths and precisions", sum, MAX_DIGITS);
}

/** The width and the precision of a specifier's node, added up. */
export function paddingOf(node: Pick<ArgumentNode, 'type' | 'style'>): number {
  if (node.type === TEXT_TYPE) return 0;
  const [, , , width, precision] = storedSpecifierOf(node);
  return width + (precision ?? 0);
}

/** The specifier of a node of `PRINTF_TYPE` or `PRINTF_DATE_TYPE`. */
export function storedSpecifierOf({ style }: Pick<ArgumentNode, 'style'>): StoredSpecifier {
  return JSON.parse(style) as StoredSpecifier;
}

function nodeOf(specifier: Specifier, end: number, pattern: string): ArgumentNode {
  const { argument, source, offset, flags, width, precision, conversion, upperCase, dateField } = specifier;
  if (argument < 0) {
    throw new PatternError(
      'MISSING_ARGUMENT',
      `Expected an earlier specifier for ${source}, found none`,
      pattern,
      offset,
    );
  }
  if (conversion === 's' && specifier.alternate) {
    throw new PatternError(
      'FLAG_MISMATCH',
      `${source} needs a Formattable, which a catalog does not take`,
      pattern,
      offset,
    );
  }
  checkLimit('ARGUMENT_INDEX_TOO_LARGE', 'Argument index', argument, MAX_ARGUMENT_INDEX);
  const range = { start: offset, end };
  const letters = (upperCase ? conversion.toUpperCase() : conversion) + dateField;
  // Most texts have nothing else, and then the page needs none of printf's code.
  if (letters === 's' && width === 0 && precision === undefined)
    return argumentNode(argument, TEXT_TYPE, source, range);
  const stored: StoredSpecifier = [source, offset, flags, width, precision ?? null, letters];
  return argumentNode(argument, conversion === 't' ? PRINTF_DATE_TYPE : PRINTF_TYPE, JSON.stringify(stored), range);
}
