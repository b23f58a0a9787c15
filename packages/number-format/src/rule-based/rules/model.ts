// Rule text as plain data that knows no locale.

/** Which number a substitution hands on. Its symbol and the kind of rule that it stands in decide. */
export type Role =
  /** `==`: the number itself. */
  | 'same'
  /** `<<` in a normal rule: 3 of 345, if the divisor is 100. */
  | 'quotient'
  /** `>>` in a normal rule: 45 of 345. */
  | 'remainder'
  /** `>>` in `-x`. */
  | 'absolute'
  /** `<<` in `x.x`, `0.x` or `x.0`. */
  | 'integerPart'
  /** `>%set>` in those: 0.25 of 3.25. */
  | 'fractionPart'
  /** `>>` or `>>>` in those: 2 and then 5 of 3.25. */
  | 'fractionDigits'
  /** `<<` in a set of fractions: 25 of 0.25, if the rule's base is 100. */
  | 'numerator';

/** What writes the number of a substitution. */
export type Target =
  | { readonly type: 'set'; readonly name: string }
  /** A DecimalFormat pattern. */
  | { readonly type: 'pattern'; readonly pattern: string }
  /** `>>>` in a normal rule takes the rule before it, whatever the number. */
  | { readonly type: 'rule'; readonly rule: Rule };

export interface Substitution {
  readonly type: 'substitution';
  readonly role: Role;
  readonly target: Target;
  /** It has a third symbol. `>>>` writes no spaces between digits, and `<%set<<` writes a numerator's leading zeros. */
  readonly isTripled: boolean;
}

/** `$(ordinal,one{st}other{th})$` */
export interface Plural {
  readonly type: 'plural';
  readonly pluralType: 'cardinal' | 'ordinal';
  /** By category, or by `=` and a number. There is always one for `other`. */
  readonly forms: ReadonlyMap<string, string>;
}

export type Piece = { readonly type: 'text'; readonly text: string } | Substitution | Plural;

/** A normal rule has a number for its descriptor. The others have `-x`, `x.x`, `0.x`, `x.0`, `Inf` and `NaN`. */
export type RuleKind = 'normal' | 'negative' | 'improperFraction' | 'properFraction' | 'default' | 'infinity' | 'nan';

export interface Rule {
  readonly kind: RuleKind;
  /** The least number that a normal rule is for; in a set of fractions, the denominator. Otherwise 0. */
  readonly base: bigint;
  /** What `<<` and `>>` divide by: at least 1, and at most a positive `base`. */
  readonly divisor: bigint;
  /** The point in the descriptor: `x,x` wins over `x.x` where the decimal separator is a comma. */
  readonly point?: string | undefined;
  readonly pieces: readonly Piece[];
}

export interface RuleSet {
  /** With its `%`, or its `%%` if only other rules may use it. */
  readonly name: string;
  /** Its part of the rule text. */
  readonly source: string;
  /** False if it is marked `@noparse`. */
  readonly isParseable: boolean;
  /** Whether some rule hands it a fraction, which makes its bases denominators. */
  readonly isForFractions: boolean;
  /** In rising order of base. */
  readonly normalRules: readonly Rule[];
  readonly specialRules: readonly Rule[];
}

export interface RuleBook {
  /** The rule text. */
  readonly source: string;
  /** In the order of the text. It has every set that a rule names. */
  readonly sets: ReadonlyMap<string, RuleSet>;
  readonly defaultSet: RuleSet;
}

export function isPublic(setName: string): boolean {
  return !setName.startsWith('%%');
}

export function hasRole(rule: Rule, role: Role): boolean {
  return rule.pieces.some((piece) => piece.type === 'substitution' && piece.role === role);
}
