import { dateFieldsOf } from '@x/date-format/internal';
import type { Context } from '../conventions.js';
import type { Specifier } from '../pattern/model.js';
import { argumentName, wrongArgument } from './refuse.js';

type DateFields = NonNullable<ReturnType<typeof dateFieldsOf>>;

/** The conversions that are made of others. Each letter is a conversion, and `P` is `%Tp`. */
const COMPOSITES: Readonly<Record<string, string>> = {
  R: 'H:M',
  T: 'H:M:S',
  r: 'I:M:S P',
  D: 'm/d/y',
  c: 'a b d T Z Y',
};

/** `%t` and its letter. */
export function convertDateTime(value: unknown, specifier: Specifier, context: Context): string {
  return bindFields(value, specifier, context)(specifier.dateField);
}

/** Java's `Date.toString`, given American conventions. */
export function dateToString(date: Date, specifier: Specifier, context: Context): string {
  return bindFields(date, specifier, context)('c').replace(/ 0+(?=\d+$)/, ' ');
}

/** Gives a function from a conversion's letter to its text. */
function bindFields(value: unknown, specifier: Specifier, context: Context): (letter: string) => string {
  const { tag, data, shape, casing } = context.conventions;
  const fields = dateFieldsOf(value, { name: argumentName(specifier), tag, data, zone: context.zone });
  if (!fields) throw wrongArgument(specifier, 'a Date, epoch milliseconds, a Calendar or a Temporal value', value);
  const get = <Name extends keyof DateFields>(name: Name): NonNullable<DateFields[Name]> => {
    const field = fields[name];
    if (field === undefined) throw wrongArgument(specifier, `a value with the field "${name}"`, value);
    return field;
  };
  const digits = (number: number, count = 1): string =>
    (number < 0 ? '-' : '') + shape(`${Math.abs(number)}`.padStart(count, '0'));

  const write = (letter: string): string => {
    switch (letter) {
      case 'H':
      case 'k':
        return digits(get('hour'), letter === 'H' ? 2 : 1);
      case 'I':
      case 'l':
        return digits(get('hour') % 12 || 12, letter === 'I' ? 2 : 1);
      case 'M':
        return digits(get('minute'), 2);
      case 'S':
        return digits(get('second'), 2);
      case 'L':
        return digits(Math.floor(get('nanosecond') / 1e6), 3);
      case 'N':
        return digits(get('nanosecond'), 9);
      case 'p':
        return get('amPm')().toLocaleLowerCase(casing);
      case 'P':
        return write('p').toLocaleUpperCase(casing);
      case 'z': {
        const minutes = Math.trunc(Math.abs(get('offset')) / 60_000);
        return (get('offset') < 0 ? '-' : '+') + digits(Math.floor(minutes / 60) * 100 + (minutes % 60), 4);
      }
      case 'Z':
        return get('zoneName')();
      case 's':
        return digits(get('epochSecond'));
      case 'Q':
        return digits(get('epochMillisecond'));
      case 'B':
      case 'b':
      case 'h':
        return get('monthName')(letter === 'B' ? 'long' : 'short');
      case 'A':
      case 'a':
        return get('weekdayName')(letter === 'A' ? 'long' : 'short');
      case 'C':
        return digits(Math.floor(get('year') / 100), 2);
      case 'Y':
        return digits(get('year'), 4);
      case 'y':
        return digits(get('year') % 100, 2);
      case 'j':
        return digits(get('dayOfYear'), 3);
      case 'm':
        return digits(get('month'), 2);
      case 'd':
      case 'e':
        return digits(get('day'), letter === 'd' ? 2 : 1);
      case 'F': {
        // A Temporal value has ISO 8601's signed year, as later JDKs give a java.time value.
        const { isoYear = 0 } = fields;
        return `${isoYear > 9999 ? '+' : ''}${digits(fields.isoYear ?? get('year'), 4)}-${write('m')}-${write('d')}`;
      }
      default:
        return COMPOSITES[letter]!.replace(/\w/g, write);
    }
  };
  return write;
}
