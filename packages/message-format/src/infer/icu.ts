import type { MessageTypes } from '../bind/message-type.js';
import type { NumberArgument } from '../bind/numeric.js';
import type { TagFunction } from '../bind/tag.js';
import type { IsLoose, Trim, Use, UseOf, ValueOf } from './values.js';

/**
 * The arguments that a literal pattern in ICU's syntax needs, as an object; for any other pattern, any object.
 *
 * @example
 * type Args = IcuMessageArguments<'{n, plural, other {#}}'>; // { readonly n: NumberArgument }
 */
export type IcuMessageArguments<
  Pattern extends string,
  Types extends MessageTypes = MessageTypes,
  Tags extends boolean = false,
> =
  IsLoose<Pattern> extends true
    ? object
    : Unquoted<Pattern, [Tags] extends [true] ? '{' | '}' | '<' : '{' | '}'> extends infer Text extends string
      ? InText<Text, [], [Tags] extends [true] ? TagUses<Text> : never> extends infer Found extends Use
        ? Members<Found, Types>
        : never
      : never;

type Members<Found extends Use, Types> = { readonly [Name in Found[0]]: ValueOf<Name, Found, Types, BuiltIn> } & {};

interface BuiltIn {
  plural: NumberArgument;
  selectordinal: NumberArgument;
  choice: NumberArgument;
  select: string | number | boolean;
  '<': TagFunction;
}

/** The pattern without what is quoted. */
type Unquoted<
  Text extends string,
  Quotable extends string,
  Done extends string = '',
> = Text extends `${infer Before}'${infer Rest}`
  ? Rest extends `${"'" | "#'" | "|'"}${infer After}`
    ? Unquoted<After, Quotable, `${Done}${Before}`>
    : Unquoted<Rest extends `${Quotable}${string}` ? AfterQuote<Rest> : Rest, Quotable, `${Done}${Before}`>
  : `${Done}${Text}`;

type AfterQuote<Text extends string> = Text extends `${string}'${infer Rest}`
  ? Rest extends `'${infer More}`
    ? AfterQuote<More>
    : Rest
  : '';

type TagUses<Text extends string, Found = never> = Text extends `${string}</${infer Name}>${infer Rest}`
  ? TagUses<Rest, Found | [Trim<Name>, '<']>
  : Found;

/** What stands before the first brace, that brace (or `''`), and the rest. */
type NextBrace<Text extends string> = Text extends `${infer Before}{${infer Rest}`
  ? Before extends `${infer Head}}${infer Tail}`
    ? [Head, '}', `${Tail}{${Rest}`]
    : [Before, '{', Rest]
  : Text extends `${infer Before}}${infer Rest}`
    ? [Before, '}', Rest]
    : [Text, '', ''];

// A brace in text starts an argument, but one after a key starts text. `Open` says what each open brace began.

type InText<Text extends string, Open extends string[], Found> =
  NextBrace<Text> extends [string, infer Brace, infer Rest extends string]
    ? Brace extends '{'
      ? InArgument<Rest, Open, Found>
      : Brace extends '}'
        ? Open extends [infer Last, ...infer Outer extends string[]]
          ? Last extends 'branch'
            ? InKeys<Rest, Outer, Found>
            : InText<Rest, Outer, Found>
          : InText<Rest, [], Found>
        : Found
    : never;

type InArgument<Text extends string, Open extends string[], Found> =
  NextBrace<Text> extends [infer Head extends string, infer Brace, infer Rest extends string]
    ? Brace extends '{'
      ? UseOf<Head>[1] extends 'plural' | 'select' | 'selectordinal'
        ? InText<Rest, ['branch', ...Open], Found | UseOf<Head>>
        : InArgument<Rest, ['choice', ...Open], Found | UseOf<Head>>
      : InText<Rest, Open, Found | UseOf<Head>>
    : never;

type InKeys<Text extends string, Open extends string[], Found> =
  NextBrace<Text> extends [string, infer Brace, infer Rest extends string]
    ? InText<Rest, Brace extends '{' ? ['branch', ...Open] : Open, Found>
    : never;
