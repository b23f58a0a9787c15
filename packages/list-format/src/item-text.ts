import { memoize, outOfRange, textOf } from '@x/base';
import { createJavaDateFormatter } from '@x/date-format/internal';
import { createNumberFormatter } from '@x/number-format';

// Java makes these as it formats, so they follow a change of the default time zone. So does a memoized one.
const numberFormatter = /* @__PURE__ */ memoize((locale) => createNumberFormatter({ locale }));
const dateFormatter = /* @__PURE__ */ memoize((locale) => createJavaDateFormatter({ locale }));

/** Writes an item as a message writes an argument that has no type. `index` is its place, for an error. */
export function itemText(item: unknown, index: number, tag: string): string {
  if (typeof item === 'number' || typeof item === 'bigint') return numberFormatter(tag)(item);
  if (!(item instanceof Date)) return textOf(item);
  if (Number.isNaN(item.getTime())) throw outOfRange(`list[${index}]`, 'a valid Date', NaN, 'INVALID_DATE');
  return dateFormatter(tag)(item);
}
