import type { MessageTypes } from '../bind/message-type.js';
import type { IsLoose, Use, UseOf, ValueOf } from './values.js';

/**
 * The arguments that a literal pattern in Java's syntax needs, as a tuple; for any other pattern, any array.
 *
 * @example
 * type Args = MessageArguments<'{0,date} {1,number}', { date: typeof dateType; number: typeof numberType }>;
 * // readonly [DateArgument, NumberArgument]
 */
export type MessageArguments<Pattern extends string, Types extends MessageTypes = MessageTypes> =
  IsLoose<Pattern> extends true
    ? readonly unknown[]
    : Uses<Unquoted<Pattern>> extends infer Found extends Use
      ? Tuple<Found, Found[0], Types, Surplus<Pattern>>
      : never;

/** The pattern without what is quoted. A doubled apostrophe closes and reopens, which comes to the same. */
type Unquoted<Text extends string, Done extends string = ''> = Text extends `${infer Before}'${infer Rest}`
  ? Rest extends `${string}'${infer After}`
    ? Unquoted<After, `${Done}${Before}`>
    : `${Done}${Before}`
  : `${Done}${Text}`;

/** Every brace starts an argument, also inside a choice. */
type Uses<Text extends string, Found = never> = Text extends `${string}{${infer Rest}`
  ? Uses<Rest, Found | (Rest extends `${infer Head}}${string}` ? UseOf<Head> : never)>
  : Found;

/** A choice unquotes its text and reads it again, which may bring out arguments that are not seen here. */
type Surplus<Pattern extends string> =
  Lowercase<Pattern> extends `${string}choice${string}'{${string}` ? unknown[] : [];

/** Indexes that are skipped take anything. One that is never reached, such as `{01}` or `{500}`, loosens the rest. */
type Tuple<Found extends Use, Left, Types, Rest extends unknown[], Done extends unknown[] = []> = [Left] extends [never]
  ? readonly [...Done, ...Rest]
  : Done['length'] extends 32
    ? readonly unknown[]
    : `${Done['length']}` extends infer Index
      ? Tuple<
          Found,
          Exclude<Left, Index>,
          Types,
          Rest,
          [...Done, Index extends Left ? ValueOf<Index, Found, Types> : unknown]
        >
      : never;
