import { checkLimit, checkPattern, excerpt, MAX_NESTING, PatternError } from '@x/base';
import { PROPERTY_TYPE } from '@x/catalog-runtime/internal';
import type { MessageNode } from '@x/message-format';
import { addText, argumentNode } from './nodes.js';
import { findParameters, type IsSound } from './wicket-parameters.js';

/** An escaped dollar sign, a placeholder that may lack its end, or other text, which stops before a brace. */
const TOKEN = /\$\$|\$\{(?<expression>[^}]*)(?<close>\})?|[^][^${]*/y;
const STEP = /^[^\s()[\]{}$#]+$/;
const INDEX = /^(0|[1-9]\d{0,3})$/;

/**
 * Parses a message in Wicket's syntax: `${label}`, `${user.name}`, `${items[0]}`, `$$` for a dollar sign, and
 * MessageFormat's `{0}`. With `lenient`, a placeholder that is faulty stays as text.
 */
export function parseWicket(pattern: string, lenient: boolean, isSound: IsSound): MessageNode[] {
  checkPattern(pattern);
  // Wicket leaves a text alone unless it sees the start of a placeholder.
  const dollar = pattern.includes('${') ? '$' : '$$';
  const parameters = findParameters(pattern, isSound);
  const nodes: MessageNode[] = [];
  for (let start = 0; start < pattern.length; start = nodes.at(-1)!.end) {
    const parameter = parameters.get(start);
    if (parameter) {
      nodes.push(parameter);
      continue;
    }
    TOKEN.lastIndex = start;
    const { 0: token, groups } = TOKEN.exec(pattern)!;
    const range = { start, end: start + token.length };
    const { expression, close } = groups!;
    const path = close && pathOf(expression!);
    if (path) {
      // The style is the expression as written, where the name does not tell it.
      const style = path === expression ? '' : expression!;
      nodes.push(argumentNode(INDEX.test(path) ? Number(path) : path, PROPERTY_TYPE, style, range));
    } else if (expression === undefined || lenient) {
      addText(nodes, token === '$$' ? dollar : token, range);
    } else if (close) {
      const reason = `Expected a name or a path such as user.name, found ${excerpt(expression)}`;
      throw new PatternError('BAD_ARGUMENT_NAME', reason, pattern, start);
    } else {
      throw new PatternError('UNCLOSED_ARGUMENT', 'Expected "}" to close this "${"', pattern, start);
    }
  }
  return nodes;
}

/** `items[0].name` gives `items.0.name`. A call, or anything else that is no path, gives nothing. */
function pathOf(expression: string): string | undefined {
  const path = expression.trim().replace(/\[([^[\].]+)\]/g, '.$1');
  const steps = path.split('.');
  checkLimit('NESTING_TOO_DEEP', 'Count of steps in a path', steps.length, MAX_NESTING);
  return steps.every((step) => STEP.test(step)) ? path : undefined;
}
