import type { DateValue } from '@x/date-format';
import { choiceType, compileMessage, dateType, listType, numberType } from '@x/message-format';
import type { MessageArguments, MessageType, NumberArgument } from '@x/message-format';
import { compileIcuMessage, type IcuMessageArguments, type TagFunction } from '@x/message-format/icu';
import { describe, expectTypeOf, test } from 'vitest';

const types = { number: numberType, date: dateType, choice: choiceType, list: listType };
type Types = typeof types;
declare const unknownPattern: string;

describe("Java's syntax", () => {
  test('refuses a missing or surplus argument, or one of the wrong type', () => {
    const owes = compileMessage('{0} owes {1,number}', { types });
    expectTypeOf(owes(['Ana', 5])).toBeString();
    owes.toParts([{ element: true }, 5n]);
    // @ts-expect-error: the second is missing
    owes(['Ana']);
    // @ts-expect-error: both are missing
    owes();
    // @ts-expect-error: a Date is no number
    owes(['Ana', new Date()]);
    // @ts-expect-error: a string is text
    owes(['Ana', '5']);
    // @ts-expect-error: one too many
    owes(['Ana', 5, 6]);
  });

  test('reads types in any case and with styles, and skips unused indexes', () => {
    expectTypeOf<MessageArguments<'{2, Date, d MMM, y} {0,number,#,##0}', Types>>().toEqualTypeOf<
      readonly [NumberArgument, unknown, DateValue]
    >();
  });

  test('follows the quoting', () => {
    expectTypeOf<MessageArguments<"'{1}' it''s {0,number} it's {2}", Types>>().toEqualTypeOf<
      readonly [NumberArgument]
    >();
    compileMessage("It's {0}")();
  });

  test('looks inside a choice, where a plain use adds nothing to a typed one', () => {
    expectTypeOf<MessageArguments<'{0,choice,0#none|1<{0} since {1,date}}', Types>>().toEqualTypeOf<
      readonly [NumberArgument, DateValue]
    >();
    compileMessage("{0,choice,0#'{1}'}", { types })([0, 'unquoted by the choice']);
  });

  test('takes a number for a plain argument only where a type formats it', () => {
    compileMessage('{0}', { types })([5]);
    // @ts-expect-error: numberType was not passed
    compileMessage('{0}')([5]);
  });

  test("infers the value of a caller's type", () => {
    const point: MessageType<{ x: number }> = () => (value) => `${value.x}`;
    const message = compileMessage('{0,point}', { types: { point } });
    message([{ x: 1 }]);
    // @ts-expect-error: not a point
    message([1]);
  });

  test('takes any array for a pattern that is not a literal', () => {
    expectTypeOf(compileMessage(unknownPattern)).parameter(0).toEqualTypeOf<readonly unknown[] | undefined>();
    compileMessage(`{0} ${unknownPattern}` as const)([1, 2, 3]);
    compileMessage('{500}')([]);
  });
});

describe("ICU's syntax", () => {
  test('refuses a missing argument, or one of the wrong type', () => {
    const files = compileIcuMessage('{who} has {n, plural, one {# file} other {# files}}', { types });
    files({ who: 'Ana', n: 2 });
    // @ts-expect-error: who is missing
    files({ n: 2 });
    // @ts-expect-error: a string is no count
    files({ who: 'Ana', n: '2' });
    compileIcuMessage("It's late")();
    compileIcuMessage('{0} {1,number}', { types })(['a', 1]);
  });

  test('tells the text of a branch from an argument, at any depth', () => {
    type Args = IcuMessageArguments<
      "{g, select, f {she} other {{n, plural, offset:1 =0 {none} other {'#'{c,choice,0#a|1#{d,date}} '{x}'}}}} {z,number}",
      Types
    >;
    expectTypeOf<keyof Args>().toEqualTypeOf<'g' | 'n' | 'c' | 'd' | 'z'>();
    expectTypeOf<Args['d']>().toEqualTypeOf<DateValue>();
    expectTypeOf<Args['c']>().toEqualTypeOf<NumberArgument>();
  });

  test('wants a function for each tag, when tags are on', () => {
    expectTypeOf<IcuMessageArguments<'<b>x</b>', Types, true>>().toEqualTypeOf<{ readonly b: TagFunction }>();
    compileIcuMessage('<b>x</b>', { tags: true })({ b: (chunks) => chunks.length });
    // @ts-expect-error: b is missing
    compileIcuMessage('<b>x</b>', { tags: true })({});
    compileIcuMessage('<b>x</b>')();
  });

  test('takes any object for a pattern that is not a literal', () => {
    compileIcuMessage(unknownPattern)(new Map([['n', 1]]));
  });
});
