import type { Part } from '@x/format';
import { WHOLE_CURRENCIES } from '../currency/signs.generated.js';
import { ARABIC_SEPARATORS, type Separators } from '../data/separators.js';
import { flattenAffixes, mapAffixes, type NumberLayout, type Sides } from '../pattern/model.js';
import type { Grouping } from '../read/grouping.js';
import { type Alphabet, ownDigitsOf } from '../read/scan.js';
import { affixParts, affixTexts, decimalSeparatorOf, groupSeparatorOf } from '../spec/affixes.js';
import type { NumberSpec } from '../spec/model.js';
import { foldTyped } from './fold.js';
import type { Rival } from './rivals.js';
import { usualSignsOf } from './signs.js';
import { isUnit, type Unit, unitsOf } from './units.js';

/** One way to write a sign: the words that must stand before and after the number. */
export interface Form extends Sides<readonly string[]> {
  readonly negative: boolean;
}

/** All the ways to type the numbers of one format. Its texts are folded by `foldTyped`. */
export interface Grammar {
  readonly alphabet: Alphabet;
  /** The separators must all follow one of these, unless there are none. */
  readonly groupings: readonly Grouping[];
  /** The bare number, and what the pattern writes. Where two of them fit a text, they must agree. */
  readonly ownForms: readonly Form[];
  /** Signs that people type although the pattern has others. They count only where no own form fits. */
  readonly typedForms: readonly Form[];
  readonly units: readonly Unit[];
  /** What the format itself writes around a positive number, not folded. */
  readonly written: Sides<string>;
  readonly layout: NumberLayout;
  readonly currency: string;
  readonly integerOnly: boolean;
  /** Its numbers have no fraction as a rule, so that `15.000` may be fifteen thousand in any locale. */
  readonly isMostlyWhole: boolean;
  readonly dropsZero: boolean;
  readonly rival: Rival | undefined;
}

export interface Habits {
  /** The locale's stock format for plain numbers. People group their digits so, whether or not the pattern does. */
  readonly stock: NumberLayout;
  /** The separators that go with Latin digits, where the locale's are Arabic. */
  readonly latin: Separators;
  /** The locale's shortest sign for the currency. */
  readonly narrowSymbol: string | undefined;
  readonly integerOnly: boolean;
  /** People leave out the zero of any price below one, as in `$.125`. */
  readonly dropsZero: boolean;
  /** Other notations in which the locale's numbers are written. */
  readonly rivals: readonly Rival[];
}

export function grammarOf(spec: NumberSpec, habits: Habits): Grammar {
  const { stock, latin, narrowSymbol, integerOnly, dropsZero, rivals } = habits;
  const { layout } = spec;
  const { currency } = spec.symbols;
  const alphabet = alphabetOf(spec, latin);
  const parts = affixParts(spec);
  const { positive, negative } = mapAffixes(parts, (affix) => wordsOf(affix.filter((part) => !isUnit(part))));
  const own: Form[] = [
    { negative: false, ...positive },
    { negative: true, ...negative },
  ];
  const bare: Form = { negative: false, prefix: [], suffix: [] };
  // Where negative numbers are the unmarked ones, as in `+0;0`, the bare number is theirs.
  const addsBare = hasWords(positive) && hasWords(negative);
  // India writes 12,34,567, but Java, and many people there, write 1,234,567.
  const evenly = { groupingSize: stock.groupingSize, outerGroupingSize: 0 };
  return {
    alphabet,
    groupings: [layout, stock, evenly].filter(({ groupingSize }) => groupingSize > 0),
    ownForms: addsBare ? [bare, ...own] : own,
    typedForms: (hasWords(positive) ? [positive, bare] : [bare]).flatMap((words) => typedSigns(words, layout.monetary)),
    units: unitsOf(spec, flattenAffixes(parts), narrowSymbol, alphabet.decimals.includes('.')),
    written: affixTexts(spec).positive,
    layout,
    currency,
    integerOnly,
    isMostlyWhole: integerOnly || isWholeMoney(layout, currency, positive),
    dropsZero,
    rival: rivals.find(
      ({ decimal, group }) => !alphabet.decimals.includes(decimal) || !alphabet.groups.includes(group),
    ),
  };
}

function isWholeMoney(layout: NumberLayout, currency: string, { prefix, suffix }: Sides<readonly string[]>): boolean {
  const { monetary, maximumFractionDigits, multiplier } = layout;
  const isWhole = WHOLE_CURRENCIES.includes(currency);
  if (monetary) return maximumFractionDigits === 0 || (isWhole && maximumFractionDigits < 3);
  // A pattern may leave the sign to a label, or have it as plain text: `#,##0원`.
  return maximumFractionDigits === 0 && multiplier === 1 && (isWhole || [...prefix, ...suffix].some(isWholeSign));
}

/** A lone Latin letter is more often a measure, as `L` is for litres and not for lek. */
function isWholeSign(word: string): boolean {
  if (/^[A-Za-z]$/.test(word)) return false;
  return WHOLE_CURRENCIES.split(' ').some((code) => [code, ...usualSignsOf(code, undefined)].includes(word));
}

export function hasWords({ prefix, suffix }: Sides<readonly string[]>): boolean {
  return prefix.length > 0 || suffix.length > 0;
}

function alphabetOf(spec: NumberSpec, latin: Separators): Alphabet {
  const { layout, symbols } = spec;
  const decimals: string[] = [];
  const groups: string[] = [];
  // The first role that a character is given is its only one.
  const add = (role: string[], separator: string): void => {
    const folded = foldTyped(separator);
    if (!decimals.includes(folded) && !groups.includes(folded)) role.push(folded);
  };
  const own = { decimal: decimalSeparatorOf(spec), group: groupSeparatorOf(spec) };
  // An amount of money may also be typed as a plain number is.
  for (const { decimal, group } of [own, symbols, latin, ARABIC_SEPARATORS]) {
    add(decimals, decimal);
    add(groups, group);
  }
  // The Swiss group with an apostrophe or a space, and releases of CLDR differ on which fr-CH has.
  if (groups.includes("'")) add(groups, ' ');
  const exponents = layout.minimumExponentDigits > 0 ? [foldTyped(symbols.exponent), 'E', 'e'] : [];
  return { ownDigits: ownDigitsOf(symbols.digits), decimals, groups, exponents, minus: '-', plus: '+', loose: true };
}

/** A sign before the words or right before the digits; and for money, the parentheses of accounting. */
function typedSigns({ prefix, suffix }: Sides<readonly string[]>, monetary: boolean): Form[] {
  const forms = [
    { negative: true, prefix: ['-', ...prefix], suffix },
    { negative: true, prefix: [...prefix, '-'], suffix },
    { negative: false, prefix: ['+', ...prefix], suffix },
  ];
  return monetary ? [...forms, { negative: true, prefix: ['(', ...prefix], suffix: [...suffix, ')'] }] : forms;
}

function wordsOf(parts: readonly Part[]): string[] {
  return parts.flatMap(({ value }) => foldTyped(value).split(/[\s\p{Cf}]+/u)).filter((word) => word !== '');
}
