import { checkLimit, MAX_PATTERN_LENGTH } from '@x/base';
import { type Affix, type Affixes, isCurrencyToken, mapAffixes, type NumberLayout, quote, unquote } from './model.js';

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
  const printed = mapAffixes(layout.affixes, (affix) => printAffix(affix, spelling));
  const { positive, negative } = printed;
  const first = positive.prefix + number + positive.suffix;
  if (isNegativeImplied(layout.affixes, printed, spelling)) return first;
  return first + spelling[';'] + negative.prefix + number + negative.suffix;
}

/** Whether the negative affixes are only a minus and the positive ones. */
function isNegativeImplied({ positive, negative }: Affixes, printed: Affixes<string>, spelling: Spelling): boolean {
  // Java never takes an affix that was set for the same as one from a pattern.
  if (isPlain(positive.prefix) !== isPlain(negative.prefix)) return false;
  if (isPlain(positive.suffix) !== isPlain(negative.suffix)) return false;
  if (printed.negative.suffix !== printed.positive.suffix) return false;
  return isPlain(positive.prefix)
    ? unquote(negative.prefix[0]!) === `-${unquote(positive.prefix[0]!)}`
    : printed.negative.prefix === spelling['-'] + printed.positive.prefix;
}

function printDigits(layout: NumberLayout, grouped: boolean): string {
  const { groupingSize, outerGroupingSize, minimumIntegerDigits, maximumFractionDigits, minimumExponentDigits } =
    layout;
  const outerSize = outerGroupingSize || groupingSize;
  // Enough places to show each size of group once.
  const groupedPlaces = outerSize === groupingSize ? groupingSize : groupingSize + outerSize;
  const places =
    minimumExponentDigits > 0 ? layout.maximumIntegerDigits : Math.max(groupedPlaces, minimumIntegerDigits) + 1;
  checkLimit('PATTERN_TOO_LONG', 'Pattern length', places + maximumFractionDigits, MAX_PATTERN_LENGTH);

  const startsGroup = (place: number): boolean =>
    grouped && groupingSize > 0 && place >= groupingSize && (place - groupingSize) % outerSize === 0;
  let text = '';
  for (let place = places; place > 0; place--) {
    if (place < places && startsGroup(place)) text += ',';
    text += place > minimumIntegerDigits ? '#' : '0';
  }
  if (maximumFractionDigits > 0 || layout.decimalAlwaysShown) text += '.';
  text += '0'.repeat(layout.minimumFractionDigits).padEnd(maximumFractionDigits, '#');
  return minimumExponentDigits > 0 ? `${text}E${'0'.repeat(minimumExponentDigits)}` : text;
}

/** An affix of plain text, as a setter gives it. The empty token, which no pattern yields, marks it for printing. */
export function plainAffix(text: string): Affix {
  return [quote(text), ''];
}

function isPlain(affix: Affix): boolean {
  return affix.includes('');
}

/** Java quotes a plain affix as a whole, and one from a pattern in the stretches between its symbols and apostrophes. */
export function printAffix(affix: Affix, spelling: Spelling = STANDARD_SPELLING): string {
  // An E is special only after a digit, and the currency sign has one spelling.
  const specials = Object.values({ ...spelling, E: '¤' });
  const quoteIfSpecial = (stretch: string): string =>
    specials.some((special) => stretch.includes(special)) ? `'${stretch}'` : stretch;
  const stretches = isPlain(affix) ? /[^]+/ : /[^']+/g;
  const printText = (text: string): string => text.replaceAll("'", "''").replace(stretches, quoteIfSpecial);

  let printed = '';
  let text = '';
  for (const token of affix) {
    if (token === '-' || token === '%' || token === '‰') {
      printed += printText(text) + spelling[token];
      text = '';
    } else if (isCurrencyToken(token)) {
      printed += printText(text) + token;
      text = '';
    } else {
      text += unquote(token);
    }
  }
  return printed + printText(text);
}
