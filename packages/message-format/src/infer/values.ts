import type { MessageType } from '../bind/message-type.js';

/** One use of an argument in a pattern. */
export type Use = readonly [name: string, type: string];

type Space = ' ' | '\t' | '\n' | '\r';

export type Trim<Text extends string> = Text extends `${Space}${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest}${Space}`
    ? Trim<Rest>
    : Text;

/** `0, number, #.0` gives `['0', 'number']`. */
export type UseOf<Head extends string> = Head extends `${infer Name},${infer Rest}`
  ? [Trim<Name>, Lowercase<Trim<Rest extends `${infer Type},${string}` ? Type : Rest>>]
  : [Trim<Head>, ''];

/** True for `string` and for a template with a hole, of which nothing can be known. */
export type IsLoose<Pattern extends string> = Record<never, never> extends Record<Pattern, 0> ? true : false;

/** What a plain `{0}` takes: numbers only where a type can format them. */
type AnyValue<Types> = string | boolean | null | object | ('number' extends keyof Types ? number | bigint : never);

type ValueOfType<Type, Types, BuiltIn> = Type extends keyof BuiltIn
  ? BuiltIn[Type]
  : Type extends ''
    ? AnyValue<Types>
    : Type extends keyof Types
      ? Types[Type] extends MessageType<infer Value>
        ? Value
        : unknown
      : unknown;

/** What suits every use of one argument. A plain use adds nothing to a typed one. */
export type ValueOf<Name, Uses extends Use, Types, BuiltIn = unknown> = [
  Exclude<Extract<Uses, readonly [Name, string]>[1], ''>,
] extends [infer Typed]
  ? Intersect<[Typed] extends [never] ? '' : Typed, Types, BuiltIn>
  : never;

type Intersect<Type, Types, BuiltIn> = (
  Type extends string ? (value: ValueOfType<Type, Types, BuiltIn>) => void : never
) extends (value: infer Value) => void
  ? Value
  : never;
