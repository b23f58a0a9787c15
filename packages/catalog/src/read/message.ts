import { LimitError, MAX_PATTERN_LENGTH, PatternError } from '@x/base';
import { PROPERTY_TYPE } from '@x/catalog-runtime/internal';
import { type MessageNode, type MessageTree, parseMessage, parseMessageLeniently } from '@x/message-format';
import { parseIcuMessage } from '@x/message-format/icu';
import type { Settings } from '../options/options.js';
import type { Fault } from '../report/finding.js';
import { parseBeanValidation, type Unresolved } from '../syntax/bean-validation/parse.js';
import type { LookUp } from '../syntax/bean-validation/references.js';
import type { TextSyntax } from '../syntax/choose.js';
import { parseNls } from '../syntax/nls.js';
import { parsePrintfMessage } from '../syntax/printf.js';
import { parseNames, parseValidatedPattern } from '../syntax/spring.js';
import { parseSubstitution } from '../syntax/substitution.js';
import { parseWicket } from '../syntax/wicket.js';
import { probeArgument } from './format-types.js';
import { flatten, listUses, mapArguments, type Use } from './nodes.js';

export { hasPlaceholder, hasQuoting, syntaxOf, type TextSyntax } from '../syntax/choose.js';

export interface Message {
  readonly pattern: string;
  readonly syntax: TextSyntax;
  /** Its own `syntax` is `'icu'` wherever arguments have names, so for Wicket and Bean Validation too. */
  readonly tree: MessageTree;
  /** The nodes of the tree at every depth. */
  readonly nodes: readonly MessageNode[];
  readonly uses: readonly Use[];
  readonly unresolved: readonly Unresolved[];
}

/** `syntax` is that of the one message: see `syntaxOf`. */
export interface ReadOptions
  extends
    Pick<Settings, 'tags'>,
    Partial<Pick<Settings, 'styles' | 'customTypes' | 'placeholder' | 'rawWithoutArguments'>> {
  readonly syntax: TextSyntax;
}

/** The characters that may mean something in each syntax. */
const SPECIAL: Readonly<Record<TextSyntax, RegExp | undefined>> = {
  java: /[{}'<]/,
  icu: /[{}'<]/,
  wicket: /[${]/,
  'spring-names': /\{/,
  'spring-validation': /[{}'\\]/,
  'bean-validation': /[{}\\]/,
  printf: /%/,
  nls: /[{']/,
  text: undefined,
};

const PRINTF_CODE = /CONVERSION|FLAG|WIDTH|PRECISION|MISSING_ARGUMENT/;

const BY_INDEX: readonly TextSyntax[] = ['java', 'printf', 'nls', 'text'];

/** Most messages hold nothing that their syntax gives a meaning, and need no parsing. */
export function isPlainText(text: string, { syntax, placeholder }: ReadOptions): boolean {
  if (syntax === 'text' && placeholder) return !text.includes(placeholder.before);
  const special = SPECIAL[syntax];
  return !special || (text.length <= MAX_PATTERN_LENGTH && !special.test(text));
}

/** The parsed message, or what is wrong with it. `lookUp` serves Bean Validation's references to other keys. */
export function readMessage(pattern: string, options: ReadOptions, lookUp?: LookUp): Message | Fault {
  return read(pattern, options, lookUp);
}

/**
 * What the JVM prints for a pattern, however faulty, or `undefined` if it refuses it. A branch of Java's choice is
 * refused only when it is chosen, so there the faulty part stays as text and the other branches work.
 */
export function readLeniently(pattern: string, options: ReadOptions, lookUp?: LookUp): Message | undefined {
  const message = read(pattern, options, lookUp, true);
  if ('rule' in message) return undefined;
  const { syntax, tree, nodes } = message;
  const hasRefused = (some: readonly MessageNode[]): boolean => some.some((node) => isRefused(node, options));
  if (!hasRefused(nodes)) return message;
  if (syntax !== 'java' || hasRefused(tree.nodes)) return undefined;

  const mended = mapArguments(tree.nodes, (node) => {
    const { start, end } = node;
    return isRefused(node, options) ? { kind: 'text', value: pattern.slice(start, end), start, end } : node;
  });
  return toMessage(pattern, syntax, mended, []);
}

function isRefused(node: MessageNode, { syntax, customTypes }: ReadOptions): boolean {
  if (node.kind !== 'argument' || !node.type || customTypes?.has(node.type)) return false;
  return 'rule' in probeArgument(node, syntax);
}

function read(
  pattern: string,
  options: ReadOptions,
  lookUp: LookUp = () => undefined,
  lenient = false,
): Message | Fault {
  const { syntax, tags, styles, placeholder, rawWithoutArguments = false } = options;
  try {
    switch (syntax) {
      case 'java': {
        const { nodes } = lenient ? parseMessageLeniently(pattern) : parseMessage(pattern);
        return toMessage(pattern, syntax, withStyles(nodes, styles), []);
      }
      case 'icu':
        return toMessage(pattern, syntax, withStyles(parseIcuMessage(pattern, { tags }).nodes, styles), []);
      case 'wicket': {
        const isSound = (node: MessageNode): boolean =>
          !flatten(withStyles([node], styles)).some((each) => isRefused(each, options));
        return toMessage(pattern, syntax, withStyles(parseWicket(pattern, lenient, isSound), styles), []);
      }
      case 'bean-validation': {
        const { nodes, unresolved } = parseBeanValidation(pattern, {
          lookUp,
          lenient,
          hasIndexes: rawWithoutArguments,
        });
        return toMessage(pattern, syntax, nodes, unresolved);
      }
      case 'spring-names': {
        const { nodes, unresolved } = parseNames(pattern, lookUp);
        return toMessage(pattern, syntax, nodes, unresolved);
      }
      case 'spring-validation':
        return toMessage(pattern, syntax, withStyles(parseValidatedPattern(pattern, lookUp, lenient), styles), []);
      case 'printf':
        return toMessage(pattern, syntax, parsePrintfMessage(pattern), []);
      case 'nls':
        return toMessage(pattern, syntax, parseNls(pattern), []);
      case 'text': {
        if (placeholder)
          return toMessage(pattern, syntax, parseSubstitution(pattern, placeholder), [], placeholder.hasNames);
        const whole: MessageNode = { kind: 'text', value: pattern, start: 0, end: pattern.length };
        return toMessage(pattern, syntax, pattern ? [whole] : [], []);
      }
    }
  } catch (error) {
    if (error instanceof LimitError) {
      return { rule: 'invalid-pattern', message: error.message, mend: 'Stay within the limit', offset: 0 };
    }
    if (!(error instanceof PatternError)) throw error;
    const isUnsupported =
      error.code === 'UNSUPPORTED_EXPRESSION' || (syntax === 'wicket' && error.code === 'BAD_ARGUMENT_NAME');
    const { reason: message, offset } = error;
    return {
      rule: 'invalid-pattern',
      message,
      mend: mendFor(error, syntax),
      offset,
      ...(isUnsupported && { isUnsupported }),
    };
  }
}

function toMessage(
  pattern: string,
  syntax: TextSyntax,
  top: readonly MessageNode[],
  unresolved: readonly Unresolved[],
  hasNames: boolean = !BY_INDEX.includes(syntax),
): Message {
  const tree: MessageTree = { syntax: hasNames ? 'icu' : 'java', nodes: top };
  const nodes = flatten(top);
  return { pattern, syntax, tree, nodes, uses: listUses(nodes, (node) => isOptional(node, syntax)), unresolved };
}

/** Whether the framework prints the placeholder as it is for a caller who has no value for it, as many have none. */
function isOptional(node: MessageNode, syntax: TextSyntax): boolean {
  if (syntax === 'wicket') return !(node.kind === 'argument' && node.type === PROPERTY_TYPE);
  if (syntax === 'bean-validation') return node.kind === 'argument' && typeof node.name === 'number';
  return syntax === 'spring-names';
}

/** Puts each style of the project's in place of its name. */
function withStyles(nodes: readonly MessageNode[], styles: ReadOptions['styles'] = {}): readonly MessageNode[] {
  if (Object.keys(styles).length === 0) return nodes;
  return mapArguments(nodes, (node) => {
    const named = Object.hasOwn(styles, node.type) ? styles[node.type]! : {};
    const name = node.style.trim();
    return Object.hasOwn(named, name) ? { ...node, style: named[name]! } : node;
  });
}

function mendFor({ code, pattern, offset }: PatternError, syntax: TextSyntax): string {
  if (syntax === 'wicket') return 'Mend the placeholder, or write $$ for a dollar sign that is text';
  if (syntax === 'printf' || PRINTF_CODE.test(code)) return 'Mend the specifier, or write %% for a percent sign';
  if (syntax === 'nls') return "Write {0}, as NLS has no types and no names, or '{' for a brace that is text";
  if (code === 'CIRCULAR_REFERENCE') return 'Write one of these texts out';
  if (code === 'UNSUPPORTED_EXPRESSION') return 'Work the value out in code, and pass it as an argument';
  if (code === 'UNBALANCED_BRACE') return 'Mend the placeholder, or write \\\\{ and \\\\} for braces that are text';
  if (code.includes('CHOICE')) {
    return 'Write each branch as limit#text, with rising limits, and quote # < | in its text';
  }
  if (code === 'UNCLOSED_ARGUMENT' && pattern.includes("'", offset)) {
    return "Close the brace, and double each apostrophe ('') that stands inside it";
  }
  return "Mend the placeholder, or write '{' for a brace that is text";
}
