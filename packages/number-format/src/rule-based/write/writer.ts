import { checkLimit, MAX_NESTING, outOfRange } from '@x/base';
import { limitOutput, type Sink, type Writer, writeString } from '@x/format';
import type { Numeric } from '../../digits/numeric.js';
import { type Amount, nearestWhole, type Rounding, toAmount, toNumeric, wholeAmount } from './amount.js';
import type { RuleLocale } from './rule-locale.js';
import type { Plural, Rule, RuleBook, RuleSet, Substitution, Target } from '../rules/model.js';
import { findDenominatorRule, findNormalRule, findSpecialRule, leadingZeroCount } from './select.js';

/** Rules are written for Java's `long`. Past it, ICU writes digits. */
const MAX_WHOLE = 0x7fff_ffff_ffff_ffffn;
/** Each rule may use two others, so the work can double at every level even if nothing is written. */
const MAX_RULE_USES = 1_000_000;

/** The writing of one number. */
interface Writing {
  readonly book: RuleBook;
  readonly locale: RuleLocale;
  readonly sink: Sink;
  depth: number;
  ruleUses: number;
}

export interface BoundRules {
  readonly book: RuleBook;
  readonly locale: RuleLocale;
}

/** The one writer behind every string and part. Words are literal text, and digits have their usual fields. */
export function bindRuleWriter({ book, locale }: BoundRules, set: RuleSet, rounding?: Rounding): Writer<Numeric> {
  return limitOutput((value, sink) => {
    const amount = toAmount(value, rounding);
    if (amount.whole > MAX_WHOLE) locale.decimal().write(toNumeric(amount), sink);
    else writeBySet({ book, locale, sink, depth: 0, ruleUses: 0 }, set, amount, typeof value === 'number');
  });
}

/** What a set writes for a value, or `undefined` if it has no rule for it. */
export function tryWrite(rules: BoundRules, set: RuleSet, value: Numeric): string | undefined {
  try {
    return writeString(bindRuleWriter(rules, set), value);
  } catch (error) {
    if ((error as { code?: unknown }).code === 'NO_RULE') return undefined;
    throw error;
  }
}

function writeBySet(writing: Writing, set: RuleSet, amount: Amount, isDouble = false): void {
  const { symbols } = writing.locale;
  const chosen = set.isForFractions
    ? findDenominatorRule(set, amount)
    : findSpecialRule(set, amount, symbols.decimal, isDouble);
  if (chosen) return writeByRule(writing, chosen, amount);
  if (amount.special) return writing.locale.decimal().write(toNumeric(amount), writing.sink);

  const rounded = nearestWhole(amount);
  const rule = findNormalRule(set, rounded);
  if (!rule) throw outOfRange('value', `a number that ${set.name} has a rule for`, toNumeric(amount), 'NO_RULE');
  // ICU chooses by the rounded number, but divides the integer part. Where that belongs to another rule, the result is
  // nonsense ("zero hundred" for 99.7), so there the rounded number is divided.
  const isIntegerPartForRule = rounded === amount.whole || findNormalRule(set, amount.whole) === rule;
  writeByRule(writing, rule, amount, isIntegerPartForRule ? amount.whole : rounded);
}

/** `dividend` is the whole number that `<<` and `>>` take apart. */
function writeByRule(writing: Writing, rule: Rule, amount: Amount, dividend = amount.whole): void {
  writing.depth++;
  writing.ruleUses++;
  checkLimit('NESTING_TOO_DEEP', 'Nesting of rules', writing.depth, MAX_NESTING);
  checkLimit('TOO_MANY_RULE_USES', 'Count of rules used for one number', writing.ruleUses, MAX_RULE_USES);
  for (const piece of rule.pieces) {
    if (piece.type === 'text') writing.sink.text(piece.text);
    else if (piece.type === 'plural') writePlural(writing, piece, pluralCount(writing, rule, amount, dividend));
    else writeSubstitution(writing, piece, rule, amount, dividend);
  }
  writing.depth--;
}

function writeSubstitution(writing: Writing, piece: Substitution, rule: Rule, amount: Amount, dividend: bigint): void {
  const { target, isTripled } = piece;
  const { negative, whole, fraction } = amount;
  const write = (part: Amount): void => writeByTarget(writing, target, part);
  switch (piece.role) {
    case 'same':
      return write(amount);
    case 'absolute':
      return write({ ...amount, negative: false });
    case 'quotient':
      // A pattern with a fraction, as in "1000000: <0.0< million", gets the quotient unrounded.
      if (showsFraction(writing, target)) return write(toAmount(Number(toNumeric(amount)) / Number(rule.divisor)));
      return write(wholeAmount(dividend / rule.divisor, negative));
    case 'remainder':
      return write(wholeAmount(dividend % rule.divisor, negative));
    case 'integerPart':
      return write(wholeAmount(whole, negative));
    case 'fractionPart':
      return write({ negative: false, whole: 0n, fraction });
    case 'fractionDigits':
      return [...fraction].forEach((digit, index) => {
        if (index > 0 && !isTripled) writing.sink.text(' ');
        write(wholeAmount(BigInt(digit)));
      });
    case 'numerator': {
      const numerator = nearestWhole(amount, rule.base);
      const zeroCount = isTripled && target.type === 'set' ? leadingZeroCount(numerator, rule.base) : 0;
      for (let count = 0; count < zeroCount; count++) {
        write(wholeAmount(0n));
        writing.sink.text(' ');
      }
      return write(wholeAmount(numerator));
    }
  }
}

function writeByTarget(writing: Writing, target: Target, amount: Amount): void {
  if (target.type === 'set') writeBySet(writing, writing.book.sets.get(target.name)!, amount);
  else if (target.type === 'rule') writeByRule(writing, target.rule, amount);
  else writing.locale.decimal(target.pattern).write(toNumeric(amount), writing.sink);
}

function showsFraction({ locale }: Writing, target: Target): boolean {
  return target.type === 'pattern' && locale.decimal(target.pattern).showsFraction;
}

/** The number that a rule's plural agrees with: the quotient, or the numerator of a number below 1. */
function pluralCount(writing: Writing, rule: Rule, amount: Amount, dividend: bigint): bigint {
  if (!amount.fraction) return dividend / rule.divisor;
  const isRoundedByPattern = rule.pieces.some(
    (piece) =>
      piece.type === 'substitution' &&
      piece.role === 'same' &&
      piece.target.type === 'pattern' &&
      !showsFraction(writing, piece.target),
  );
  // The ending must fit the digits that are shown: 1.5 is "2nd", where ICU writes "2st".
  if (isRoundedByPattern) {
    return toAmount(toNumeric(amount), { fractionDigits: 0, mode: 'HALF_EVEN' }).whole / rule.divisor;
  }
  return amount.whole === 0n ? nearestWhole(amount, rule.divisor) : dividend / rule.divisor;
}

function writePlural({ locale, sink }: Writing, { pluralType, forms }: Plural, count: bigint): void {
  const form = forms.get(`=${count}`) ?? forms.get(locale.pluralCategory(pluralType, count)) ?? forms.get('other')!;
  form.split('#').forEach((text, index) => {
    if (index > 0) locale.decimal().write(count, sink);
    sink.text(text);
  });
}
