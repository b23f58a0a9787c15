import { outOfRange, textOf } from '@x/base';
import { hostTag } from '@x/locale/internal';

/**
 * Writes an item as a message writes an argument that has no type. Numbers and dates go through the host's Intl, so
 * that this package installs without the number and date formats.
 */
export function createItemText(tag: string): (item: unknown, index: number) => string {
  let numbers: Intl.NumberFormat | undefined;
  let dates: Intl.DateTimeFormat | undefined;
  return (item, index) => {
    if (typeof item === 'number' || typeof item === 'bigint') {
      numbers ??= new Intl.NumberFormat(hostTag(tag) ?? 'en', { roundingMode: 'halfEven', useGrouping: true });
      // Intl rounds the shortest digits and Java the exact value, as toFixed does. Only sixteenths tie exactly.
      return numbers.format(typeof item === 'bigint' || Number.isInteger(item * 16) ? item : +item.toFixed(3));
    }
    if (!(item instanceof Date)) return textOf(item);
    if (Number.isNaN(item.getTime())) throw outOfRange(`list[${index}]`, 'a valid Date', NaN, 'INVALID_DATE');
    // Swedish has the ISO order of Java's root locale.
    dates ??= new Intl.DateTimeFormat(hostTag(tag) ?? 'sv', { dateStyle: 'short', timeStyle: 'short' });
    return dates.format(item);
  };
}
