import type { dateType } from '@x/message-format';

/** What `{0,date}` and `{0,time}` take. */
export type DateArgument = Parameters<ReturnType<typeof dateType>>[0];

/** What a plain `{0}` takes. No date is among them: a message says `{0,date}` to have the code for dates shipped. */
export type PlainArgument =
  | string
  | number
  | bigint
  | boolean
  | null
  | (object & { readonly getTime?: never; readonly epochNanoseconds?: never; readonly calendarId?: never });

export type SelectArgument = string | number | boolean;
