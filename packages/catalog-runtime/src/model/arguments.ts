import type { dateType } from '@x/message-format';

/** What `{0,date}` and `{0,time}` take. */
export type DateArgument = Parameters<ReturnType<typeof dateType>>[0];

/** What a plain `{0}` takes where the code for a date is left out: with `plainDates: false`, and in version 1. */
export type PlainArgument =
  | string
  | number
  | bigint
  | boolean
  | null
  | (object & { readonly getTime?: never; readonly epochNanoseconds?: never; readonly calendarId?: never });

export type SelectArgument = string | number | boolean;

/** What a plain `{0}` takes: a number or a date is formatted, an element is for `toParts`, and the rest is text. */
export type AnyArgument = string | number | bigint | boolean | null | object;
