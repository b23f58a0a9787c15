import { POWERS_OF_TEN } from '../read/reading.js';
import { isAsciiDigit } from '../read/scan.js';
import { type Grammar, hasWords } from './grammar.js';

const ZERO = 0x30;
const MINUS = 0x2d;
const NO_BREAK_SPACES = [0xa0, 0x202f];

/**
 * Reads the commonest texts by arithmetic: an optional minus and ASCII digits, with the locale's separators in place and
 * nothing else. It gives `undefined` for any other text, which `readTyped` then judges. A property test holds the two equal.
 */
export function bindQuickReader(grammar: Grammar): (text: string) => number | undefined {
  const { alphabet, multiplier, integerOnly } = grammar;
  const [decimal = '', group = ''] = [alphabet.decimals[0], alphabet.groups[0]];
  const groupsByThree = grammar.groupings.some(
    ({ groupingSize, outerGroupingSize }) => groupingSize === 3 && (outerGroupingSize || 3) === 3,
  );
  if (!hasPlainSigns(grammar) || !groupsByThree || decimal.length !== 1 || group.length !== 1) return () => undefined;
  const decimalUnit = integerOnly ? -1 : decimal.charCodeAt(0);
  const groupUnits = group === ' ' ? [group.charCodeAt(0), ...NO_BREAK_SPACES] : [group.charCodeAt(0)];
  const shift = POWERS_OF_TEN.indexOf(multiplier);

  return (text) => {
    const start = text.charCodeAt(0) === MINUS ? 1 : 0;
    let whole = 0;
    let fractionStart = -1;
    /** Where the next separator must stand, once there has been one. */
    let groupEnd = -1;
    for (let index = start; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      if (isAsciiDigit(unit)) {
        whole = whole * 10 + (unit - ZERO);
        continue;
      }
      const endsGroup = groupEnd < 0 ? index > start : index === groupEnd;
      if (fractionStart >= 0 || !endsGroup) return undefined;
      if (unit === decimalUnit) fractionStart = index + 1;
      else if (groupUnits.includes(unit) && whole > 0 && (groupEnd >= 0 || index - start <= 3)) groupEnd = index + 4;
      else return undefined;
    }

    const isComplete = fractionStart >= 0 || (groupEnd < 0 ? text.length > start : groupEnd === text.length);
    const places = shift + (fractionStart < 0 ? 0 : text.length - fractionStart);
    if (!isComplete || whole > Number.MAX_SAFE_INTEGER || places >= POWERS_OF_TEN.length) return undefined;
    // Both are exact, so the one division rounds correctly.
    const magnitude = whole / POWERS_OF_TEN[places]!;
    return start > 0 ? -magnitude : magnitude;
  };
}

/** Whether a bare number is positive, one after a minus is negative, and no word of the pattern looks like part of one. */
function hasPlainSigns({ ownForms }: Grammar): boolean {
  return ownForms.every((form) => {
    const words = [...form.prefix, ...form.suffix].join('');
    return form.negative ? words === '-' || words === '()' : !hasWords(form);
  });
}
