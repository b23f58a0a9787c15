import { checkPattern, PatternError, placeFaults } from '@x/base';
import { ATTRIBUTE_TYPE, EXPRESSION_TYPE, type Expression, type StoredExpression } from '@x/catalog-runtime/internal';
import type { ArgumentName, SourceRange } from '@x/message-format';
import { addText, argumentNode, type FlatNode } from '../nodes.js';
import { checkPadding, paddingOf } from '../printf.js';
import { parseExpression } from './expression.js';
import { listFormatPieces } from './format-call.js';
import { expandReferences, type LookUp } from './references.js';
import { scanTerms, type Term, unescape } from './scan.js';
import { listVariables } from './variables.js';

/** A `{name}` that is no key and can be no attribute, and so prints as it is written. */
export interface Unresolved {
  readonly name: string;
  readonly offset: number;
  /** It is a key, but in a message that no validator reads. */
  readonly isKey?: boolean;
}

export interface ParsedBeanValidation {
  readonly nodes: readonly FlatNode[];
  readonly unresolved: readonly Unresolved[];
}

export interface BeanValidationOptions {
  readonly lookUp: LookUp;
  /** An expression that we do not support stays as text, and so does all of a message whose braces do not pair up. */
  readonly lenient: boolean;
  /** Takes `{0}` for an argument, as Spring puts the field's name there afterwards. */
  readonly hasIndexes: boolean;
}

/** The one variable that is no attribute of the constraint. */
export const VALIDATED_VALUE = 'validatedValue';

const JAVA_IDENTIFIER = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;

/** Parses a message in Bean Validation's syntax: `{min}`, `{another.key}`, `${expression}` and backslash escapes. */
export function parseBeanValidation(pattern: string, options: BeanValidationOptions): ParsedBeanValidation {
  const { lookUp, lenient } = options;
  checkPattern(pattern);
  try {
    const { text, offsets } = expandReferences(pattern, lookUp);
    const offsetOf = (offset: number): number => offsets[offset]!;
    return placeFaults(pattern, offsetOf, () => parseExpanded(text, offsetOf, options));
  } catch (error) {
    if (!(lenient && error instanceof PatternError && error.code === 'UNBALANCED_BRACE')) throw error;
    return { nodes: [{ kind: 'text', value: pattern, start: 0, end: pattern.length }], unresolved: [] };
  }
}

function parseExpanded(
  text: string,
  offsetOf: (offset: number) => number,
  options: BeanValidationOptions,
): ParsedBeanValidation {
  const nodes: FlatNode[] = [];
  const unresolved: Unresolved[] = [];
  const rangeOf = (start: number, end: number): SourceRange => ({ start: offsetOf(start), end: offsetOf(end) });
  let copied = 0;
  let padding = 0;
  const addArgument = (name: ArgumentName, type: string, style: string, start: number, end: number): void => {
    addText(nodes, unescape(text.slice(copied, start)), rangeOf(copied, start));
    nodes.push(argumentNode(name, type, style, rangeOf(start, end)));
    copied = end;
  };

  for (const term of scanTerms(text)) {
    const { content, start, end } = term;
    if (JAVA_IDENTIFIER.test(content) && content !== VALIDATED_VALUE && !isConstant(term)) {
      // Attributes are put in before expressions are looked for, so `${value}` is a dollar sign and an attribute.
      addArgument(content, ATTRIBUTE_TYPE, '', start, end);
    } else if (options.hasIndexes && /^\d{1,4}$/.test(content)) {
      addArgument(Number(content), ATTRIBUTE_TYPE, '', start, end);
    } else if (!term.followsDollar) {
      unresolved.push({ name: content, offset: offsetOf(start) });
    } else {
      const expression = readExpression(text, term, options.lenient);
      if (expression === undefined) continue;
      // Text counts too, as the padding of a %% has become that.
      for (const piece of listFormatPieces(expression)) {
        padding += typeof piece === 'string' ? piece.length : 1 + paddingOf({ type: piece[1], style: piece[2] });
      }
      checkPadding(padding);
      const stored: StoredExpression = [unescape(`\${${content}}`), expression];
      addArgument(listVariables(expression)[0]?.name ?? '$', EXPRESSION_TYPE, JSON.stringify(stored), start - 1, end);
    }
  }
  addText(nodes, unescape(text.slice(copied)), rangeOf(copied, text.length));
  return { nodes, unresolved };
}

/** Java has no attribute of these names. */
function isConstant({ content }: Term): boolean {
  return content === 'true' || content === 'false' || content === 'null';
}

function readExpression(text: string, { content, start }: Term, lenient: boolean): Expression | undefined {
  try {
    return placeFaults(
      text,
      (offset) => start + 1 + offset,
      () => parseExpression(content),
    );
  } catch (error) {
    if (lenient && error instanceof PatternError) return undefined;
    throw error;
  }
}
