import { checkLimit } from '@x/base';
import { MAX_PATTERN_LENGTH } from '@x/format';
import { type Affix, type NumberLayout, quote, unquote } from './model.js';

/** The characters that a pattern is spelled with, keyed by their standard spelling. */
export type Spelling = Readonly<Record<'0' | '#' | ',' | '.' | '%' | '‰' | ';' | '-' | 'E', string>>;

const STANDARD_SPELLING: Spelling = {
  0: '0',
  '#': '#',
  ',': ',',
  '.': '.',
  '%': '%',
  '‰': '‰',
  ';': ';',
  '-': '-',
  E: 'E',
};

/** The pattern as Java's `toPattern` writes it, with one `#` to spare: `0.0` comes back as `#0.0`. */
export function printPattern(
  layout: NumberLayout,
  grouped: boolean,
  spelling: Spelling = STANDARD_SPELLING,
  digitSpelling: Spelling = spelling,
): string {
  const number = printDigits(layout, grouped).replace(/./g, (symbol) => digitSpelling[symbol as keyof Spelling]);
  const [prefix, suffix, negativePrefix, negativeSuffix] = layout.affixes.map((affix) => printAffix(affix, spelling));
  const positive = prefix + number + suffix;
  // Java never takes an affix that was set for the same as one from a pattern.
  const plain = layout.affixes.map(isPlain);
  const [before, , negativeBefore] = layout.affixes.map((affix) => unquote(affix[0] ?? ''));
  const minusOnly = plain[0] ? negativeBefore === `-${before}` : negativePrefix === spelling['-'] + prefix;
  if (minusOnly && negativeSuffix === suffix && plain[0] === plain[2] && plain[1] === plain[3]) return positive;
  return positive + spelling[';'] + negativePrefix + number + negativeSuffix;
}

function printDigits(layout: NumberLayout, grouped: boolean): string {
  const { groupingSize, outerGroupingSize, minimumIntegerDigits, maximumFractionDigits, minimumExponentDigits } =
    layout;
  const outer = outerGroupingSize === groupingSize ? 0 : outerGroupingSize;
  const places = minimumExponentDigits
    ? layout.maximumIntegerDigits
    : Math.max(groupingSize + outer, minimumIntegerDigits) + 1;
  checkLimit('PATTERN_TOO_LONG', 'Pattern length', places + maximumFractionDigits, MAX_PATTERN_LENGTH);
  let text = '';
  for (let place = places; place > 0; place--) {
    const groupStarts =
      grouped && groupingSize && place >= groupingSize && (place - groupingSize) % (outer || groupingSize) === 0;
    text += (groupStarts && place < places ? ',' : '') + (place > minimumIntegerDigits ? '#' : '0');
  }
  if (maximumFractionDigits || layout.decimalAlwaysShown) text += '.';
  text += '0'.repeat(layout.minimumFractionDigits).padEnd(maximumFractionDigits, '#');
  return minimumExponentDigits ? `${text}E${'0'.repeat(minimumExponentDigits)}` : text;
}

/** An affix of plain text, as a setter gives it. The empty token, which no pattern yields, marks it for printing. */
export function plainAffix(text: string): Affix {
  return [quote(text), ''];
}

const isPlain = (affix: Affix): boolean => affix.includes('');

/** Java quotes a plain affix as a whole, and one from a pattern in the stretches between its symbols and apostrophes. */
export function printAffix(affix: Affix, spelling: Spelling = STANDARD_SPELLING): string {
  const specials = Object.values({ ...spelling, E: '¤' });
  const stretches = isPlain(affix) ? /[^]+/ : /[^']+/g;
  let printed = '';
  let text = '';
  const flush = (): void => {
    printed += text
      .replaceAll("'", "''")
      .replace(stretches, (stretch) =>
        specials.some((special) => stretch.includes(special)) ? `'${stretch}'` : stretch,
      );
    text = '';
  };
  for (const token of affix) {
    if (/^([-%‰]|¤+)$/.test(token)) {
      flush();
      printed += spelling[token as keyof Spelling] ?? token;
    } else {
      text += unquote(token);
    }
  }
  flush();
  return printed;
}
