// What people write around an amount of money that looks like part of the number.
import type { Reading } from '../read/reading.js';
import type { Scanned } from '../read/scan.js';
import type { FoundUnit } from './cursor.js';
import { ambiguityOf, type Fault } from './fault.js';
import type { Grammar } from './grammar.js';

/** `12,-` and `20.–` in much of Europe, `12,=` in Dutch, `12:-` in Swedish, `500/-` in India and East Africa. */
const NO_CENTS = /[.,:/](?:[-—]{1,2}|=)/y;

/** The signs after which people leave out the zero, as in `$.50`. After any other, a dot may be the sign's own. */
const TAKES_BARE_CENTS = /[$£€]$/;

/** The index after a mark for no cents, if one stands at the end of an amount's integer. */
export function endOfNoCents({ layout }: Grammar, text: string, integerEnd: number): number | undefined {
  // The pattern `¤0.;¤0.-` writes the same for a negative amount.
  const writesBarePoint = layout.decimalAlwaysShown && layout.minimumFractionDigits === 0;
  if (!layout.monetary || writesBarePoint) return undefined;
  NO_CENTS.lastIndex = integerEnd;
  return NO_CENTS.test(text) ? NO_CENTS.lastIndex : undefined;
}

/** Whether an amount stops inside its mark for no cents. */
export function mayEndInNoCents({ layout }: Grammar, text: string): boolean {
  return layout.monetary && /[.,:/]$/.test(text);
}

/** The amount, unless the dot or dash before its digits has two meanings. `unit` is the last one before them. */
export function checkStartOfAmount<Amount extends Reading & { readonly scanned: Scanned }>(
  grammar: Grammar,
  text: string,
  amount: Amount,
  unit: FoundUnit | undefined,
): Amount | Fault {
  const { scanned } = amount;
  const { integer, fraction, start } = scanned;
  if (!integer) {
    if (writesAsBareFraction(grammar, fraction)) return amount;
    if (mayBeDashForZero(grammar, text, start))
      return ambiguityOf(amount, { ...amount, negative: false }, start) ?? amount;
    if (!unit || text[start] !== '.' || isPlainlyCents(grammar, unit, scanned)) return amount;
    return ambiguityOf({ ...amount, exponent: amount.exponent + fraction.length }, amount, start) ?? amount;
  }
  if (unit && isBetweenDashes(text, scanned))
    return ambiguityOf(amount, { ...amount, negative: false }, start - 1) ?? amount;
  if (!unit || !sharesDotWithUnit(grammar, unit, scanned)) return amount;
  const asFraction = { ...amount, exponent: amount.exponent - integer.length };
  if (writesAsBareFraction(grammar, integer)) return asFraction;
  return ambiguityOf(amount, asFraction, start - 1, scanned.reached === text.length) ?? amount;
}

/** The pattern `¤#.00` writes a quarter as `Q.25`. */
function writesAsBareFraction({ layout }: Grammar, digits: string): boolean {
  return layout.minimumIntegerDigits === 0 && digits.length <= layout.maximumFractionDigits;
}

/** Those who write `12,-` or `Fr. 12.–` also write `-,90` and `Fr. –.90` for ninety cents. */
function mayBeDashForZero({ alphabet, currency }: Grammar, text: string, start: number): boolean {
  const isSwiss = currency === 'CHF' || alphabet.groups.includes("'");
  return text.slice(0, start).trimEnd().endsWith('-') && (isSwiss || text[start] === ',');
}

/** Those who write `500/-` also join the sign to it by a hyphen: `Rs-500/-`. */
function isBetweenDashes(text: string, { start, integerEnd }: Scanned): boolean {
  return /[^\s]-$/.test(text.slice(0, start)) && text[integerEnd] === '/';
}

/** True of `$.50`, `Rs. .50` and the English `$.125`, but not of `₹.50`, `¥.500` or the Spanish `$.500`. */
function isPlainlyCents(grammar: Grammar, { spelling, end }: FoundUnit, { start, fraction }: Scanned): boolean {
  if (spelling.endsWith('.')) return true;
  const fitsCurrency = fraction.length <= grammar.layout.maximumFractionDigits;
  if (!TAKES_BARE_CENTS.test(spelling)) return fitsCurrency && end < start;
  return fitsCurrency || (grammar.dropsZero && !grammar.isMostlyWhole);
}

/** In `Rs.500` the dot may end the sign or start a fraction. It is the sign's only if the locale writes the sign so, and no zero pads the digits: `B/.05`. */
function sharesDotWithUnit(
  { alphabet, layout }: Grammar,
  { unit, spelling, end }: FoundUnit,
  scanned: Scanned,
): boolean {
  if (end !== scanned.start || !spelling.endsWith('.')) return false;
  const isPadded = scanned.integer.startsWith('0') && scanned.integer.length > layout.minimumIntegerDigits;
  if (!alphabet.decimals.includes('.') || (spelling === unit.own && !isPadded)) return false;
  return scanned.decimalAt < 0 && scanned.separators.length === 0;
}
