// How Wicket's and Bean Validation's placeholders stand in a stored message: as arguments of these types, which no
// pattern can name. Users keep compiled catalogs, so never change what any of this means.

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

/** `days == 1 ? 'a day' : ''` is `['?', ['==', ['variable', 'days'], 1], 'a day', '']`. */
export type Expression =
  | string
  | number
  | boolean
  | null
  | readonly [operator: 'variable', name: string]
  | readonly [operator: '!', operand: Expression]
  | readonly [operator: BinaryOperator, left: Expression, right: Expression]
  | readonly [operator: '?', condition: Expression, whenTrue: Expression, whenFalse: Expression];
