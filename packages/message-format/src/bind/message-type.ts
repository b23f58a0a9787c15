import type { TimeZoneLike } from '@x/date-format';
import type { ParsePosition, Writer } from '@x/format';
import type { LocaleOptions } from '@x/locale';
import type { NumberSpec, ShownNumber } from '@x/number-format/internal';
import type { ArgumentName, MessageSyntax } from '../tree/model.js';
import type { Render, Step } from './render.js';

/**
 * What the `number` of `{0,number,#.0}` stands for. It is called once for each use in a message, and throws a
 * `PatternError` for a bad style, with the style as its pattern.
 *
 * @example
 * const upperType: MessageType<string> = () => (value) => value.toUpperCase();
 * compileMessage('{0,upper}!', { types: { upper: upperType } })(['hi']); // 'HI!'
 */
export type MessageType<Value> = (context: TypeContext) => ArgumentFormat<Value>;

/** Types by the name that patterns use, in lower case. */
export type MessageTypes = Readonly<Record<string, MessageType<never>>>;

/** Formats one argument, which is never `null` or `undefined`. What `createFormatFunction` returns fits. */
export interface ArgumentFormat<Value> {
  (value: Value): string;
  /** Writes the same text with its fields, for parts. */
  readonly write?: Writer<Value>;
  /** For `parse` in the classes: reads a value and moves `position` on, or returns `null`. */
  readonly parse?: (text: string, position: ParsePosition) => unknown;
  /** @internal Takes the place of the rest, in a type that needs all the arguments. It sees absent values too. */
  readonly step?: Step;
  /** @internal The digits that a number format shows, for plural rules. */
  readonly show?: (value: Value) => ShownNumber;
  /** @internal What `numberType` made of its style, for a compiler to keep. */
  readonly spec?: NumberSpec;
  /** @internal The SimpleDateFormat pattern that `dateType` made of its style, for a compiler to keep. */
  readonly pattern?: string;
}

/** The options that every way to compile a message shares. */
export interface MessageOptions<Types extends MessageTypes = MessageTypes> extends LocaleOptions {
  /** For dates and times. The default is `TimeZone.getDefault()`, which starts as the host's zone. */
  readonly timeZone?: TimeZoneLike | undefined;
  /** The ISO 4217 code of the money in `{0,number,currency}` and `¤`. The default is that of the locale's country. */
  readonly currency?: string | undefined;
  /** The types that the message may use, such as `{ number: numberType }`. */
  readonly types?: Types | undefined;
}

/** One use of a type, with the options of its message. */
export interface TypeContext extends MessageOptions {
  readonly syntax: MessageSyntax;
  readonly name: ArgumentName;
  /** `''` when the types named `number` and `date` are asked to serve a plain `{0}`. */
  readonly type: string;
  /** As written, or `''`. */
  readonly style: string;
  /** @internal Compiles a choice's text. Only `compileMessage` has it, so that a type brings no parser. */
  readonly compile?: (pattern: string) => Render;
}
