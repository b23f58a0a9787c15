import { type Part, PatternError } from '@x/format';
import { checkPattern } from '@x/format/internal';
import { MINUS, type NumberLayout, UNLIMITED } from './model.js';

const SYMBOL_TYPES: Readonly<Record<string, string>> = {
  '-': 'minusSign',
  '%': 'percentSign',
  '‰': 'perMilleSign',
  '¤': 'currency',
};

/** Positions in the list of affixes. */
const NEGATIVE_PREFIX = 2;

/**
 * Reads a DecimalFormat pattern. `outerGroupingSize` is as written: Java heeds the last group alone, so for a user's
 * pattern the caller replaces it. For a localized pattern, `roles` gives each character's standard spelling.
 */
export function parsePattern(pattern: string, roles: string = pattern): NumberLayout {
  checkPattern(pattern);
  const affixes: [Part[], Part[], Part[], Part[]] = [[], [], [], []];
  let current = 0;
  let index = 0;
  let openQuote = -1;
  let inNumber = false;
  let inFraction = false;
  let monetary = false;
  let multiplier = 1;
  let scaled = false;
  let integerPlaces = 0;
  let integerZeros = 0;
  let fractionPlaces = 0;
  let fractionZeros = 0;
  let exponentZeros = 0;
  let lastComma = -1;
  let groupStart = 0;
  let outerGroupingSize = 0;

  const fail = (code: string, reason: string, offset = index): never => {
    throw new PatternError(code, reason, pattern, offset);
  };
  const misplaced = (where: string): never => fail('MISPLACED_SYMBOL', `"${pattern[index]}" cannot stand ${where}`);

  const readDigitSymbol = (role: string): void => {
    if (role === 'E') {
      const [written, zeros] = /^E\0*(0*)/.exec(roles.slice(index))!;
      if (!zeros || !(integerPlaces + fractionPlaces)) fail('BAD_EXPONENT', 'An exponent needs digits, as in 0E0');
      exponentZeros = zeros!.length;
      index += written.length - 1;
      inNumber = false;
    } else if (inFraction) {
      if (role === ',' || role === '.') misplaced('in the fraction');
      if (role === '0' && fractionZeros++ < fractionPlaces) misplaced('after "#" in the fraction');
      fractionPlaces++;
    } else if (role === '.') {
      inFraction = true;
    } else if (role === ',') {
      outerGroupingSize = lastComma < 0 ? 0 : integerPlaces - groupStart;
      groupStart = integerPlaces;
      lastComma = index;
    } else {
      if (role === '0') integerZeros++;
      else if (integerZeros) misplaced('after "0" in the integer');
      integerPlaces++;
    }
  };

  for (; index < pattern.length; index++) {
    const role = roles[index]!;
    const special = openQuote < 0;
    // Java takes digit symbols from the suffix too, and skips those of the negative subpattern unread.
    inNumber = special && ('#0,.'.includes(role) || (inNumber && role === 'E'));
    if (inNumber) {
      current |= 1;
      if (current < NEGATIVE_PREFIX) readDigitSymbol(role);
    } else if (role === "'" && roles[index + 1] !== "'") {
      openQuote = special ? index : -1;
    } else if (special && role === ';') {
      if (current++ !== 1) misplaced('here, only after the positive number');
      scaled = false;
    } else {
      const type = (special && SYMBOL_TYPES[role]) || 'literal';
      let value = type === 'literal' ? pattern[index]! : role;
      if (role === "'") index++;
      if (type === 'currency') {
        monetary = true;
        if (roles[index + 1] === role) value += roles[++index];
      } else if (type[0] === 'p') {
        if (scaled) misplaced('beside another "%" or "‰"');
        scaled = true;
        if (current < NEGATIVE_PREFIX) multiplier = role === '%' ? 100 : 1000;
      }
      const affix = affixes[current]!;
      if (type === 'literal' && affix.at(-1)?.type === type) value = affix.pop()!.value + value;
      affix.push({ type, value });
    }
  }
  if (openQuote >= 0) fail('UNCLOSED_QUOTE', 'A quote is never closed', openQuote);
  const groupingSize = !pattern ? 3 : lastComma < 0 ? 0 : integerPlaces - groupStart;
  if (lastComma >= 0 && !groupingSize) fail('EMPTY_GROUP', 'A grouping separator needs digits after it', lastComma);

  // Java reads #.## as 0.## and .## as .0#.
  if (inFraction && !integerZeros && !fractionZeros) {
    if (integerPlaces) integerZeros = 1;
    else if (fractionPlaces) fractionZeros = 1;
  }
  const [positivePrefix, positiveSuffix, ...negative] = affixes;
  // A negative subpattern that is empty, or has the same affixes, counts as absent.
  const written = current > NEGATIVE_PREFIX || negative[0].length > 0;
  const distinct = written && JSON.stringify(negative) !== JSON.stringify([positivePrefix, positiveSuffix]);
  return {
    positivePrefix,
    positiveSuffix,
    negativePrefix: distinct ? negative[0] : [MINUS, ...positivePrefix],
    negativeSuffix: distinct ? negative[1] : positiveSuffix,
    multiplier,
    roundingMode: 'HALF_EVEN',
    minimumIntegerDigits: integerZeros,
    maximumIntegerDigits: exponentZeros ? integerPlaces : UNLIMITED,
    minimumFractionDigits: fractionZeros,
    maximumFractionDigits: pattern ? fractionPlaces : 340,
    minimumExponentDigits: exponentZeros,
    groupingUsed: groupingSize > 0,
    groupingSize,
    outerGroupingSize: outerGroupingSize || groupingSize,
    minimumGroupingDigits: 1,
    decimalSeparatorAlwaysShown: inFraction && !(integerPlaces && fractionPlaces),
    monetary,
  };
}
