// How the placeholders of other syntaxes than Java's and ICU's stand in a stored message: as arguments of these types,
// which no pattern can name. Users keep compiled catalogs, so never change what any of this means.

/** `String.valueOf` of an argument, as in NLS's `{0}` and a bare `%s`. The style is what shows if it is absent. */
export const TEXT_TYPE = '$text';

/** Any other specifier of printf but that of a date. The style is a `StoredSpecifier` as JSON. */
export const PRINTF_TYPE = '$printf';

/** The same for `%t` and `%T`. */
export const PRINTF_DATE_TYPE = '$printfDate';

/** `%1$,.2f` at the start of a text is `['%1$,.2f', 0, ',', 0, 2, 'f']`. `source` shows if the argument is absent. */
export type StoredSpecifier = readonly [
  source: string,
  offset: number,
  flags: string,
  width: number,
  precision: number | null,
  letters: string,
];

/** Wicket's `${user.name}`. The argument's name is the path, with a dot before each step. */
export const PROPERTY_TYPE = '$property';

/** Bean Validation's `{min}`. */
export const ATTRIBUTE_TYPE = '$attribute';

/** Bean Validation's `${…}`. The style is a `StoredExpression` as JSON, and the name that of its first variable. */
export const EXPRESSION_TYPE = '$expression';

/** `source` is what shows if the expression has no value. */
export type StoredExpression = readonly [source: string, expression: Expression];

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=';

/** `+=` joins two texts. */
export type BinaryOperator = Comparison | '&&' | '||' | '+=' | '%';

/** A piece of the pattern of `formatter.format`: text, or an argument's index with the type and style that show it. */
export type FormatPiece = string | readonly [index: number, type: string, style: string];

/** `days == 1 ? 'a day' : ''` is `['?', ['==', ['variable', 'days'], 1], 'a day', '']`. */
export type Expression =
  | string
  | number
  | boolean
  | null
  | readonly [operator: 'variable', name: string]
  | readonly [operator: 'path', name: string, ...steps: string[]]
  | readonly [operator: 'format', pieces: readonly FormatPiece[], args: readonly Expression[]]
  | readonly [operator: '!', operand: Expression]
  | readonly [operator: BinaryOperator, left: Expression, right: Expression]
  | readonly [operator: '?', condition: Expression, whenTrue: Expression, whenFalse: Expression];
