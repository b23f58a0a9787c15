import type { Separators } from '../data/separators.js';
import type { Reading } from '../read/reading.js';
import { isAsciiDigit } from '../read/scan.js';
import { Cursor } from './cursor.js';
import { ambiguityOf, type Fault, isAmbiguity, isFault } from './fault.js';
import { foldTyped, lowerCase } from './fold.js';
import { readForm, type TypedNumber } from './form.js';
import type { Form, Grammar } from './grammar.js';
import { mayEndInNoCents } from './money.js';
import type { Rival } from './rivals.js';

type Result = TypedNumber | Fault;

const DOT_AND_COMMA: readonly Separators[] = [
  { decimal: ',', group: '.' },
  { decimal: '.', group: ',' },
];

/**
 * Reads what a person typed. It is easy about all that cannot change the value: white space, and whether and on which
 * side the currency or percent sign is. It is strict about the rest, separators above all.
 */
export function readInput(grammar: Grammar, typed: string): Reading | Fault {
  const text = foldTyped(typed);
  const result = readInAnyNotation(grammar, text);
  if (!isFault(result)) return checkGroupLikeFraction(grammar, result, text) ?? result;
  if (result.isPartial || !mayEndInNoCents(grammar, text)) return result;
  const completed = readInput(grammar, `${text}-`);
  return { ...result, isPartial: !isFault(completed) || completed.isPartial };
}

/** The format's own separators come first, and give the fault if no others read the text. */
function readInAnyNotation(grammar: Grammar, text: string): Result {
  const { alphabet, rival } = grammar;
  const readWith = ({ decimal, group }: Separators): Result =>
    readForms({ ...grammar, alphabet: { ...alphabet, decimals: [decimal], groups: [group] } }, text);

  const own = readForms(grammar, text);
  if (!isFault(own)) return rival ? settle(grammar, rival, own, readWith(rival), text) : own;
  if (isAmbiguity(own)) return own;

  // Where groups take a space or an apostrophe, people also use whichever of dot and comma is not the decimal separator.
  const borrowed = DOT_AND_COMMA.filter(
    ({ decimal, group }) => alphabet.decimals.includes(decimal) && !alphabet.groups.includes(group),
  );
  const others = borrowed
    .filter(({ group }) => text.includes(group))
    .map((each) => ifPlainlyGrouped(readWith(each), own));
  if (rival) others.unshift(ifLikeRival(readWith(rival), rival, own));
  const isPartial = [own, ...others].some((result) => isFault(result) && result.isPartial);
  return others.find((result) => !isFault(result)) ?? { ...own, isPartial };
}

/** A borrowed separator that stands alone, as in French `1.234`, may be a decimal one. A second shows that it is not. */
function ifPlainlyGrouped(result: Result, fault: Fault): Result {
  if (isFault(result)) return result;
  const { separators, decimalAt, end } = result.scanned;
  return separators.length > 1 || decimalAt >= 0 ? result : { ...fault, isPartial: end === result.end };
}

/** Only what the rival could write: Cape Verde's `$250` is no fraction, and nor is `1.234 €` in en-SE. */
function ifLikeRival(result: Result, { maximumFractionDigits }: Rival, fault: Fault): Result {
  if (isFault(result)) return result;
  const { integer, fraction } = result.scanned;
  return integer && fraction.length <= maximumFractionDigits ? result : fault;
}

/** Where two notations read `1.234`, it is in the one that would write it: ours, or else the rival's. */
function settle({ alphabet, layout }: Grammar, rival: Rival, own: TypedNumber, theirs: Result, text: string): Result {
  if (isFault(theirs)) return own;
  const { start, fraction } = own.scanned;
  const hasOurDigits = alphabet.ownDigits.length === 0 || !isAsciiDigit(text.charCodeAt(start));
  if (hasOurDigits && fraction.length <= layout.maximumFractionDigits) return own;
  const { length } = theirs.scanned.fraction;
  if (length >= rival.minimumFractionDigits && length <= rival.maximumFractionDigits) return theirs;
  return ambiguityOf(own, theirs, start, own.scanned.end === own.end) ?? own;
}

/** Nobody means fifty dong by `50,000 đ`, though the comma is the locale's decimal separator. */
function checkGroupLikeFraction({ isMostlyWhole }: Grammar, number: TypedNumber, text: string): Fault | undefined {
  const { integer, fraction, separators, decimalAt } = number.scanned;
  // One of the two runs of digits has the size of a group.
  const looksGrouped = fraction.length === 3 || (fraction.length > 3 && integer.length <= 3);
  if (!isMostlyWhole || !looksGrouped || separators.length > 0) return undefined;
  if (!/[1-9]/.test(integer) || !/[.,]/.test(text[decimalAt]!)) return undefined;
  return ambiguityOf(number, { ...number, exponent: number.exponent + fraction.length }, decimalAt);
}

function readForms(grammar: Grammar, text: string): Result {
  const lowered = lowerCase(text);
  const readAs = (form: Form): Result => readForm(grammar, form, text, new Cursor(text, lowered, grammar.units));

  const faults: Fault[] = [];
  let reading: TypedNumber | undefined;
  for (const form of grammar.ownForms) {
    const result = readAs(form);
    if (isFault(result)) {
      faults.push(result);
      continue;
    }
    const ambiguity = reading && ambiguityOf(reading, result, 0);
    if (ambiguity) return ambiguity;
    reading = result;
  }
  if (reading) return reading;

  for (const form of grammar.typedForms) {
    const result = readAs(form);
    if (!isFault(result)) return result;
    faults.push(result);
  }
  // The form that was meant is the one that fitted all the text, or else read furthest.
  const meant = faults.find(isAmbiguity) ?? faults.reduce((best, fault) => (fault.offset > best.offset ? fault : best));
  return { ...meant, isPartial: faults.some((fault) => fault.isPartial) };
}
