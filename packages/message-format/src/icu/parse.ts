import { checkPattern, foundAt } from '@x/base';
import { PatternError } from '@x/format';
import { checkMessageOptions } from '../check-options.js';
import { checkArgumentIndex, checkNesting } from '../tree/limits.js';
import type { Branch, ChoiceBranch, MessageNode, MessageTree } from '../tree/model.js';

export interface IcuParseOptions {
  /** Reads `<b>…</b>` as a tag, as FormatJS does. Off by default, as ICU has no tags. */
  readonly tags?: boolean | undefined;
}

/**
 * Parses a message in ICU's syntax. Types and their styles are checked when a message is compiled.
 *
 * @example
 * parseIcuMessage('{n, plural, one {# file} other {# files}}').nodes[0].kind; // 'plural'
 */
export function parseIcuMessage(pattern: string, options?: IcuParseOptions): MessageTree {
  checkPattern(pattern);
  checkMessageOptions(options);
  const tags = options?.tags;
  let index = 0;

  const fail = (code: string, expected: string, offset = index): never => {
    throw new PatternError(code, `Expected ${expected}, found ${foundAt(pattern, offset)}`, pattern, offset);
  };

  /** Takes what a sticky expression matches here, which may be nothing. */
  const take = (expression: RegExp): string => {
    expression.lastIndex = index;
    return expression.test(pattern) ? pattern.slice(index, (index = expression.lastIndex)) : '';
  };

  /** Gives the offset after the white space. */
  const skipSpace = (): number => {
    take(/\p{Pat_WS}+/uy);
    return index;
  };

  const token = (expression: RegExp): string => {
    skipSpace();
    return take(expression);
  };

  const identifier = (): string => token(/[^\p{Pat_Syn}\p{Pat_WS}]+/uy);

  const number = (infinity = '∞'): number => {
    const start = index;
    const value = +(take(/[-+.\deE∞]+/y).replace('∞', infinity) || NaN);
    return isNaN(value) ? fail('BAD_NUMBER', 'a number', start) : value;
  };

  /**
   * Reads up to a character of `stops` or the end. `special` is the one character beside the braces that means
   * something here: `#` in a plural, `|` in a choice.
   */
  const parseNodes = (depth: number, special: string, stops: string): MessageNode[] => {
    checkNesting(depth);
    const nodes: MessageNode[] = [];
    for (;;) {
      let start = index;
      let value = '';
      let char: string | undefined;
      for (;;) {
        value += take(/[^'{}#|<]+/y);
        char = pattern[index];
        if (!char || char === '{' || char === special || (char === '}' && stops.includes(char))) break;
        // The `<` of a tag is put back, for the code below. As in FormatJS, an empty tag such as <br/> is text.
        if (tags && take(/<(?=\/?[a-z])(?![-.\w]+\s*\/>)/iy) && index--) break;
        // ICU's rule: two apostrophes are one, and one alone starts quoting only before a character with a meaning.
        const quotes = char === "'" && `{}${special}${tags ? '<>' : ''}`.includes(pattern[index + 1]!);
        value += quotes
          ? take(/('[^']*('|$))+/y)
              .slice(1)
              .replace(/'('?)/g, '$1')
          : take(/''|./y)[0]!;
      }
      if (value) nodes.push({ kind: 'text', value, start, end: index });
      start = index;
      if (char === '{') {
        nodes.push(parseArgument(depth + 1));
      } else if (char === '#') {
        nodes.push({ kind: 'pound', start, end: ++index });
      } else if (char !== '<') {
        return nodes;
      } else if (pattern[start + 1] === '/') {
        return stops.includes(char) ? nodes : fail('UNMATCHED_TAG', 'an opening tag first');
      } else {
        const name = take(/<[-.\p{L}\p{N}_]+/uy).slice(1);
        if (!token(/>/y)) fail('BAD_TAG', '">", as a tag has no attributes');
        const content = parseNodes(depth + 1, special, stops + char);
        const closing = index;
        if (take(/<\/[^\s>]+/y) !== `</${name}` || !token(/>/y)) fail('UNMATCHED_TAG', `"</${name}>"`, closing);
        nodes.push({ kind: 'tag', name, nodes: content, start, end: index });
      }
    }
  };

  const parseArgument = (depth: number): MessageNode => {
    const start = index++;
    const nameStart = skipSpace();
    const word = identifier();
    if (!/^(0$|[1-9])|\D/.test(word)) fail('BAD_ARGUMENT_NAME', 'a name, or an index without leading zeros', nameStart);
    const name = /\D/.test(word) ? word : checkArgumentIndex(+word);
    const type =
      token(/,/y) && (token(/[a-z]+/iy).toLowerCase() || fail('BAD_ARGUMENT_TYPE', 'a type such as "number"'));
    const styled = token(/,/y);
    const close = (): number => {
      if (token(/}/y)) return index;
      if (pattern[index]) fail('BAD_ARGUMENT', '"," or "}"');
      throw new PatternError('UNCLOSED_ARGUMENT', 'Expected "}" to close this "{"', pattern, start);
    };

    if (!/^(choice|select|plural|selectordinal)$/.test(type)) {
      const styleStart = index;
      // A style runs to the first `}` that closes none of its own. It keeps its quoting, which only hides braces here.
      for (let open = 0; styled;) {
        take(/('[^']*'?|[^'{}]+)+/y);
        if (take(/{/y)) open++;
        else if (open && take(/}/y)) open--;
        else break;
      }
      return { kind: 'argument', name, type, style: pattern.slice(styleStart, index), styleStart, start, end: close() };
    }
    if (!styled) fail('BAD_ARGUMENT', `"," and the branches of the ${type}`);
    if (type === 'choice') return { kind: type, name, branches: parseChoices(depth), start, end: close() };

    const plural = type !== 'select';
    const offset = plural && token(/offset:\p{Pat_WS}*/uy) ? number() : 0;
    const branches = parseBranches(depth, plural);
    const end = close();
    if (!branches.some(({ key }) => key === 'other')) fail('MISSING_OTHER', 'an "other" branch', end - 1);
    return plural
      ? { kind: 'plural', name, ordinal: type !== 'plural', offset, branches, start, end }
      : { kind: type, name, branches, start, end };
  };

  const parseBranches = (depth: number, plural: boolean): Branch[] => {
    const branches: Branch[] = [];
    for (let start; (pattern[(start = skipSpace())] ?? '}') !== '}';) {
      if (plural && take(/=/y)) number();
      else if (!identifier()) fail('BAD_BRANCH', 'a key such as "other"');
      const key = pattern.slice(start, index);
      if (!token(/{/y)) fail('BAD_BRANCH', '"{" and the text of the branch');
      const nodes = parseNodes(depth, plural ? '#' : '', '}');
      token(/}/y);
      branches.push({ key, nodes, start, end: index });
    }
    return branches;
  };

  const parseChoices = (depth: number): ChoiceBranch[] => {
    const branches: ChoiceBranch[] = [];
    do {
      const start = skipSpace();
      const limit = number('Infinity');
      const exclusive = (token(/[#<≤]/y) || fail('BAD_BRANCH', '"#", "<" or "≤"')) === '<';
      branches.push({ limit, exclusive, nodes: parseNodes(depth, '|', '}'), start, end: index });
    } while (token(/\|/y));
    return branches;
  };

  return { syntax: 'icu', nodes: parseNodes(0, '', '') };
}
