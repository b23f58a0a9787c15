import { checkBoolean, checkConstant, checkInteger, checkString, cloneAs, hashString, outOfRange } from '@x/base';
import {
  type FieldPosition,
  type Format,
  locateField,
  type ParsePosition,
  parseWith,
  type Part,
  toCharacterIterator,
  writeParts,
  type Writer,
  writeSpans,
  writeString,
} from '@x/format';
import { type Locale, type LocaleLike, resolveTag } from '@x/locale';
import { toLocale } from '@x/locale/internal';
import { engineOf, setEngine } from '../classes/base.js';
import { javaFieldsOf } from '../classes/field.js';
import { NumberFormat } from '../classes/number-format.js';
import { type DecimalFormatSymbols, setOf } from '../classes/symbols.js';
import type { Numeric } from '../digits/numeric.js';
import { checkRoundingMode, type RoundingMode } from '../digits/rounding-mode.js';
import { DisplayContext, inContext } from './capitalization.js';
import { RULE_STYLES, stockRules } from './data.js';
import { displayNamesIn, type Localizations, type SetNames, setNamesOf } from './localizations.js';
import { readLongest } from './read/candidates.js';
import { type Ratio, toDouble, toExact } from './read/ratio.js';
import { ruleLocaleOf } from './write/rule-locale.js';
import { findSet } from './rules/find-set.js';
import { isPublic, type RuleBook, type RuleSet } from './rules/model.js';
import { parseRules } from './rules/parse.js';
import { bindRuleWriter, type BoundRules } from './write/writer.js';

/** `RuleBasedNumberFormat.SPELLOUT`, `ORDINAL`, `DURATION` or `NUMBERING_SYSTEM`. */
export type RuleKindConstant = 1 | 2 | 3 | 4;

interface State {
  readonly tag: string;
  readonly rules: BoundRules;
  readonly names: SetNames;
  readonly defaultSet: RuleSet;
  readonly isLenient: boolean;
  readonly roundingMode: RoundingMode;
  readonly context: DisplayContext;
}

/**
 * ICU's `RuleBasedNumberFormat`: numbers in words, ordinals, durations and numerals such as the Roman ones. A locale's
 * rules come from its record in `@x/locale-data/rbnf/<locale>`, which must be registered.
 */
export class RuleBasedNumberFormat extends NumberFormat {
  /** `forty-two` */
  static readonly SPELLOUT = 1;
  /** `42nd` */
  static readonly ORDINAL = 2;
  /** `1:05:00`, from seconds. */
  static readonly DURATION = 3;
  /** Numerals that are not positional, each a rule set: `%roman-upper`, `%hebrew`. */
  static readonly NUMBERING_SYSTEM = 4;

  #state: State;

  /** With the rules of a locale, by default `Locale.getDefault(Locale.Category.FORMAT)`. */
  constructor(kind: RuleKindConstant);
  constructor(locale: LocaleLike | undefined, kind: RuleKindConstant);
  /** With rules of your own. The locale gives them its digits, symbols and plurals. */
  constructor(rules: string, locale?: LocaleLike);
  constructor(rules: string, localizations: Localizations | null | undefined, locale?: LocaleLike);
  constructor(first: unknown, second?: unknown, third?: LocaleLike) {
    super();
    const { tag, book, localizations } = readArguments(first, second, third);
    const names = setNamesOf(book, localizations);
    this.#state = {
      tag,
      rules: { book, locale: ruleLocaleOf(tag) },
      names,
      defaultSet: names.initialSet,
      isLenient: false,
      roundingMode: 'UNNECESSARY',
      context: 'CAPITALIZATION_NONE',
    };
  }

  /** A `fieldPosition` finds only what a rule writes in digits. */
  format(value: Numeric, fieldPosition?: FieldPosition): string;
  /** By a public rule set other than the default one. */
  format(value: Numeric, ruleSet: string): string;
  format(value: Numeric, second?: FieldPosition | string): string {
    if (typeof second === 'string') {
      return writeString(this.#writer(findSet(this.#state.rules.book, 'ruleSet', second)), value);
    }
    if (second === undefined) return writeString(this.#writer(), value);
    return locateField(writeSpans(this.#writer(), value), second, javaFieldsOf);
  }

  override formatToParts(value: Numeric): Part[] {
    return writeParts(this.#writer(), value);
  }

  override formatToCharacterIterator(value: Numeric): ReturnType<Format['formatToCharacterIterator']> {
    return toCharacterIterator(writeSpans(this.#writer(), value), javaFieldsOf);
  }

  /** As in ICU, every public rule set is tried, and the one that reads furthest wins. */
  parse(text: string): number;
  parse(text: string, position?: ParsePosition): number | null;
  parse(text: string, position?: ParsePosition): number | null {
    const value = this.#read(text, position);
    return value && toDouble(value);
  }

  /** Like `parse`, but a whole number that a `number` cannot hold comes as a `bigint`. */
  override parseObject(text: string, position?: ParsePosition): number | bigint | null {
    const value = this.#read(text, position);
    if (!value) return null;
    const exact = toExact(value);
    return typeof exact === 'bigint' && !Number.isSafeInteger(Number(exact)) ? exact : Number(exact);
  }

  /** The public sets, the last in the rule text first. */
  getRuleSetNames(): string[] {
    return [...this.#state.names.offered];
  }

  /** Empty if the rules have no public set. */
  getDefaultRuleSetName(): string {
    const { name } = this.#state.defaultSet;
    return isPublic(name) ? name : '';
  }

  /** `null` goes back to the one that the format began with. */
  setDefaultRuleSet(ruleSet: string | null): void {
    const { rules, names } = this.#state;
    if (ruleSet !== null) checkString('ruleSet', ruleSet);
    this.#change({ defaultSet: ruleSet === null ? names.initialSet : findSet(rules.book, 'ruleSet', ruleSet) });
  }

  /** The locales of the constructor's `localizations`, or `null` if it had none. */
  getRuleSetDisplayNameLocales(): Locale[] | null {
    const tags = [...this.#state.names.displayNames.keys()];
    return tags.length > 0 ? tags.sort().map((tag) => toLocale(tag)) : null;
  }

  /** In the order of `getRuleSetNames`. */
  getRuleSetDisplayNames(locale?: LocaleLike): string[] {
    return displayNamesIn(this.#state.names, [resolveTag(locale), resolveTag()]);
  }

  getRuleSetDisplayName(ruleSet: string, locale?: LocaleLike): string {
    checkString('ruleSet', ruleSet);
    const { offered } = this.#state.names;
    const name = this.getRuleSetDisplayNames(locale)[offered.indexOf(ruleSet)];
    if (name === undefined) throw outOfRange('ruleSet', `one of ${offered.join(', ')}`, ruleSet, 'UNKNOWN_RULE_SET');
    return name;
  }

  lenientParseEnabled(): boolean {
    return this.#state.isLenient;
  }

  /** Lenient parsing ignores case, accents, spaces, commas and hyphens, and takes digits in place of words. */
  setLenientParseMode(enabled: boolean): void {
    checkBoolean('enabled', enabled);
    this.#change({ isLenient: enabled });
  }

  /** For what the rules write in digits. The symbols are copied. */
  setDecimalFormatSymbols(symbols: DecimalFormatSymbols): void {
    const { tag, rules } = this.#state;
    this.#change({ rules: { ...rules, locale: ruleLocaleOf(tag, undefined, setOf(symbols)) } });
  }

  override getRoundingMode(): RoundingMode {
    return this.#state.roundingMode;
  }

  /** The default, `UNNECESSARY`, writes every digit. Any other first rounds to `getMaximumFractionDigits()`. */
  override setRoundingMode(roundingMode: RoundingMode): void {
    checkRoundingMode(roundingMode);
    this.#change({ roundingMode });
  }

  getContext(): DisplayContext {
    return this.#state.context;
  }

  setContext(context: DisplayContext): void {
    checkConstant('context', context, DisplayContext);
    this.#change({ context });
  }

  override clone(): this {
    // The copy is made with the least rules there are, and then takes this one's state.
    const copy = cloneAs(this, RuleBasedNumberFormat, '0:;', undefined);
    copy.#state = this.#state;
    setEngine(copy, engineOf(this));
    return copy;
  }

  override equals(other: unknown): boolean {
    return super.equals(other) && other instanceof RuleBasedNumberFormat && other.#identity() === this.#identity();
  }

  override hashCode(): number {
    return hashString(this.#identity());
  }

  /** The rule text, from which the constructor makes a like format. */
  override toString(): string {
    return this.#state.rules.book.source;
  }

  #change(changes: Partial<State>): void {
    this.#state = { ...this.#state, ...changes };
  }

  #identity(): string {
    const { tag, rules, defaultSet, isLenient, roundingMode, context } = this.#state;
    const { digits, decimal, group, minus, infinity, nan } = rules.locale.symbols;
    const symbols = [digits, decimal, group, minus, infinity, nan];
    return JSON.stringify([tag, defaultSet.name, isLenient, roundingMode, context, symbols, rules.book.source]);
  }

  #writer(set = this.#state.defaultSet): Writer<Numeric> {
    const { tag, rules, roundingMode: mode, context } = this.#state;
    const rounding = mode === 'UNNECESSARY' ? undefined : { mode, fractionDigits: this.getMaximumFractionDigits() };
    return inContext(bindRuleWriter(rules, set, rounding), context, tag);
  }

  #read(text: string, position: ParsePosition | undefined): Ratio | null {
    const { rules, defaultSet, isLenient } = this.#state;
    return parseWith(text, position, 'a number', (_, at) => {
      const start = at.getIndex();
      const chosen = start >= 0 ? readLongest(rules, defaultSet, isLenient, text, start) : undefined;
      if (chosen) at.setIndex(chosen.end);
      else at.setErrorIndex(start);
      return chosen?.value ?? null;
    });
  }
}

/** Tells the constructor's forms apart. */
function readArguments(
  first: unknown,
  second: unknown,
  third: LocaleLike | undefined,
): { tag: string; book: RuleBook; localizations?: Localizations | undefined } {
  if (typeof first === 'number' || typeof second === 'number') {
    const [locale, kind] = typeof second === 'number' ? [first, second] : [undefined, first];
    checkInteger('kind', kind, 1, RULE_STYLES.length);
    const tag = resolveTag(locale as LocaleLike | undefined);
    return { tag, book: stockRules(tag, RULE_STYLES[kind - 1]!) };
  }
  checkString('rules', first);
  const localizations = Array.isArray(second) ? (second as Localizations) : undefined;
  const locale = localizations ? third : ((second as LocaleLike | undefined) ?? third);
  return { tag: resolveTag(locale), book: parseRules(first), localizations };
}
