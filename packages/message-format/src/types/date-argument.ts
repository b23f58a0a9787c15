import type { DateStyle, DateValue } from '@x/date-format';
import { checkDateValue } from '@x/date-format/internal';
import { checked } from '../bind/checked.js';
import type { ArgumentFormat } from '../bind/message-type.js';
import { keywordOf } from '../tree/keyword.js';
import type { ArgumentName } from '../tree/model.js';

const STOCK_STYLES: readonly DateStyle[] = ['short', 'medium', 'long', 'full'];

export function checkDate(name: ArgumentName, value: unknown): DateValue {
  return checkDateValue(`Argument ${name}`, value);
}

/** A date formatter as the format of one argument. */
export function bindDateArgument(name: ArgumentName, format: ArgumentFormat<DateValue>): ArgumentFormat<unknown> {
  return checked(name, format, checkDate);
}

/** The stock style that a date's or time's style names, or `undefined` if it is a pattern. */
export function dateStyleOf(style: string): DateStyle | undefined {
  const keyword = keywordOf(style) || 'medium';
  return STOCK_STYLES.find((stock) => stock === keyword);
}
