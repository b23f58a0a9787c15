// Spring's bundles mix MessageFormat's patterns, a validator's messages, and texts that the application fills in itself.
import { checkPattern, LimitError, PatternError } from '@x/base';
import { ATTRIBUTE_TYPE } from '@x/catalog-runtime/internal';
import { type MessageNode, parseMessage } from '@x/message-format';
import { parseExpression } from './bean-validation/expression.js';
import {
  parseBeanValidation,
  type ParsedBeanValidation,
  type Unresolved,
  VALIDATED_VALUE,
} from './bean-validation/parse.js';
import type { LookUp } from './bean-validation/references.js';
import { scanTerms, type Term } from './bean-validation/scan.js';
import { addText, argumentNode, type FlatNode } from './nodes.js';

/** Where a message stands. */
export interface MessagePlace {
  readonly baseName: string;
  readonly key: string;
}

/** An attribute such as `min`, or a key such as `app.name-is.too_long`. */
const NAME = /^[\p{L}_][\p{L}\p{N}_.-]*$/u;
const INDEX = /^\d+(,|$)/;

const VALIDATOR_BUNDLE = /validat(ion|or)/i;
const VALIDATOR_KEY = /(^|[._-])(validat(ion|or)|constraint)s?([._-]|$)/i;
/** Spring's codes for an error start or end with the name of its constraint. */
const CONSTRAINT_CODE =
  /(^|\.)(Not(Null|Blank|Empty)|Size|Length|Range|(Decimal)?(Min|Max)|Digits|Pattern|Email|Assert(True|False)|(Past|Future)(OrPresent)?|(Posi|Nega)tive(OrZero)?)(\.|$)/;
/** Those of the standard's constraints, but for `value`, which any text may have. */
const ATTRIBUTES: readonly string[] = ['min', 'max', 'regexp', 'integer', 'fraction', 'inclusive'];

// Noncharacters, which stand in for a validator's placeholder and fill its length while the rest is read as a pattern.
const [MARK, FILLER] = ['\uFFFF', '\uFFFE'];
const STAND_IN = /\uFFFF\uFFFE*/;

/**
 * Who fills in the names of a text: a validator, as its bundle, its key or its attributes show, or else the application.
 * Nobody does where it has none, or other braces: those of JSON, of a script, or another engine's `{{name}}` or `${a.b}`.
 */
export function fillerOfNames(text: string, place: MessagePlace | undefined): 'validator' | 'application' | undefined {
  const terms = /\{\D/.test(text) ? attempt(() => scanTerms(text)) : undefined;
  const named = terms?.filter(({ content }) => !INDEX.test(content)) ?? [];
  if (!named.every(({ content, followsDollar }) => followsDollar || NAME.test(content))) return undefined;
  if (named.some(isExpression)) return 'validator';
  const names = named.filter(isName).map(({ content }) => content);
  if (names.length === 0) return undefined;

  const { baseName = '', key = '' } = place ?? {};
  const isByPlace = VALIDATOR_BUNDLE.test(baseName) || VALIDATOR_KEY.test(key) || CONSTRAINT_CODE.test(key);
  const isByAttributes =
    names.some((name) => ATTRIBUTES.includes(name) || (name.includes('.') && VALIDATOR_KEY.test(name))) ||
    (names.includes('value') && names.every((name) => name === 'value' || name.includes('.')));
  return isByPlace || isByAttributes ? 'validator' : 'application';
}

/** Parses a text that Spring returns as it is, so that its `{size}` is for the application to fill in. */
export function parseNames(pattern: string, lookUp: LookUp): ParsedBeanValidation {
  checkPattern(pattern);
  const nodes: FlatNode[] = [];
  const unresolved: Unresolved[] = [];
  let copied = 0;
  for (const { 0: written, 1: content = '', index: start } of pattern.matchAll(/\{([^{}]*)\}/g)) {
    if (!isName({ content, followsDollar: pattern[start - 1] === '$' })) continue;
    addText(nodes, pattern.slice(copied, start), { start: copied, end: start });
    copied = start + written.length;
    nodes.push(argumentNode(content, ATTRIBUTE_TYPE, '', { start, end: copied }));
    if (content.includes('.') && lookUp(content) !== undefined)
      unresolved.push({ name: content, offset: start, isKey: true });
  }
  addText(nodes, pattern.slice(copied), { start: copied, end: pattern.length });
  return { nodes, unresolved };
}

/** Parses `{0} must be at least {min}`: the validator fills in its part, and then Spring takes the rest for a pattern. */
export function parseValidatedPattern(pattern: string, lookUp: LookUp, lenient: boolean): MessageNode[] {
  const { nodes } = parseBeanValidation(pattern, { lookUp, lenient, hasIndexes: false });
  const pieces = nodes.map((node) =>
    node.kind === 'text' ? node.value.replace(/[\uFFFE\uFFFF]/g, '\uFFFD') : MARK.padEnd(node.end - node.start, FILLER),
  );
  const waiting = nodes.filter(({ kind }) => kind === 'argument').reverse();
  const merged = parseMessage(pieces.join('')).nodes.flatMap((node): MessageNode[] => {
    if (node.kind !== 'text') return [node];
    return node.value
      .split(STAND_IN)
      .flatMap((value, index) => [...(index > 0 ? [waiting.pop()!] : []), ...(value ? [{ ...node, value }] : [])]);
  });
  if (waiting.length === 0) return merged;
  throw new PatternError('UNBALANCED_BRACE', 'Found a "{" inside another', pattern, waiting[0]!.start);
}

function isName({ content, followsDollar }: Pick<Term, 'content' | 'followsDollar'>): boolean {
  return NAME.test(content) && !(followsDollar && /[.-]/.test(content));
}

/** A bare `${name}` or `${app.title}` may as well be a build's or another engine's. */
function isExpression({ content, followsDollar }: Term): boolean {
  if (!followsDollar) return false;
  if (content.includes(VALIDATED_VALUE)) return true;
  const expression = attempt(() => parseExpression(content));
  return (
    expression !== undefined && !(Array.isArray(expression) && ['variable', 'path'].includes(String(expression[0])))
  );
}

function attempt<Result>(parse: () => Result): Result | undefined {
  try {
    return parse();
  } catch (error) {
    if (error instanceof PatternError || error instanceof LimitError) return undefined;
    throw error;
  }
}
