import { checkPattern, PatternError, placeFaults } from '@x/base';
import { ATTRIBUTE_TYPE, EXPRESSION_TYPE, type Expression, type StoredExpression } from '@x/catalog-runtime/internal';
import type { SourceRange } from '@x/message-format';
import { addText, argumentNode, type FlatNode } from '../nodes.js';
import { parseExpression } from './expression.js';
import { expandReferences, type LookUp } from './references.js';
import { scanTerms, type Term, unescape } from './scan.js';
import { listVariables } from './variables.js';

/** A `{name}` that is no key and can be no attribute, and so prints as it is written. */
export interface Unresolved {
  readonly name: string;
  readonly offset: number;
}

export interface ParsedBeanValidation {
  readonly nodes: readonly FlatNode[];
  readonly unresolved: readonly Unresolved[];
}

/** The one variable that is no attribute of the constraint. */
export const VALIDATED_VALUE = 'validatedValue';

const JAVA_IDENTIFIER = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;

/**
 * Parses a message in Bean Validation's syntax: `{min}`, `{another.key}`, `${expression}` and backslash escapes.
 * With `lenient`, an expression that we do not support stays as text, and so does all of a message whose braces do not
 * pair up, as in Hibernate Validator.
 */
export function parseBeanValidation(pattern: string, lookUp: LookUp, lenient: boolean): ParsedBeanValidation {
  checkPattern(pattern);
  try {
    const { text, offsets } = expandReferences(pattern, lookUp);
    const offsetOf = (offset: number): number => offsets[offset]!;
    return placeFaults(pattern, offsetOf, () => parseExpanded(text, offsetOf, lenient));
  } catch (error) {
    if (!(lenient && error instanceof PatternError && error.code === 'UNBALANCED_BRACE')) throw error;
    return { nodes: [{ kind: 'text', value: pattern, start: 0, end: pattern.length }], unresolved: [] };
  }
}

function parseExpanded(text: string, offsetOf: (offset: number) => number, lenient: boolean): ParsedBeanValidation {
  const nodes: FlatNode[] = [];
  const unresolved: Unresolved[] = [];
  const rangeOf = (start: number, end: number): SourceRange => ({ start: offsetOf(start), end: offsetOf(end) });
  let copied = 0;
  const addArgument = (name: string, type: string, style: string, start: number, end: number): void => {
    addText(nodes, unescape(text.slice(copied, start)), rangeOf(copied, start));
    nodes.push(argumentNode(name, type, style, rangeOf(start, end)));
    copied = end;
  };

  for (const term of scanTerms(text)) {
    const { content, start, end } = term;
    if (JAVA_IDENTIFIER.test(content) && content !== VALIDATED_VALUE && !isConstant(term)) {
      // Attributes are put in before expressions are looked for, so `${value}` is a dollar sign and an attribute.
      addArgument(content, ATTRIBUTE_TYPE, '', start, end);
    } else if (!term.followsDollar) {
      unresolved.push({ name: content, offset: offsetOf(start) });
    } else {
      const expression = readExpression(text, term, lenient);
      if (expression === undefined) continue;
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
