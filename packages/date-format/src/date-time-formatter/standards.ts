import { digits } from './letters.js';
import type { Field, Leaf, OffsetElement, Section } from './model.js';

// The layouts of ISO 8601 and RFC 1123, as the API documentation of DateTimeFormatter describes them.

export type StandardName =
  | 'BASIC_ISO_DATE'
  | 'ISO_DATE'
  | 'ISO_DATE_TIME'
  | 'ISO_INSTANT'
  | 'ISO_LOCAL_DATE'
  | 'ISO_LOCAL_DATE_TIME'
  | 'ISO_LOCAL_TIME'
  | 'ISO_OFFSET_DATE'
  | 'ISO_OFFSET_DATE_TIME'
  | 'ISO_OFFSET_TIME'
  | 'ISO_ORDINAL_DATE'
  | 'ISO_TIME'
  | 'ISO_WEEK_DATE'
  | 'ISO_ZONED_DATE_TIME'
  | 'RFC_1123_DATE_TIME';

export const ISO_OFFSET: OffsetElement = { kind: 'offset', unit: 'second', separator: ':', zero: 'Z' };

const two = (field: Field): Leaf => digits(field, 2);
const isoYear = (field: Field): Leaf => digits(field, 4, 10, 'wide');
const isoDate = (): Section => [isoYear('year'), '-', two('month'), '-', two('day')];

/** An instant up to its seconds. */
export function instantLayout(): Section {
  return [...isoDate(), 'T', two('hour'), ':', two('minute'), ':', two('second')];
}

export function standardLayout(name: StandardName): Section {
  const date = isoDate();
  const time = [two('hour'), ':', two('minute'), [':', two('second'), [{ kind: 'fraction' }]]] as const;
  const dateTime = [...date, 'T', ...time];
  const offsetDateTime = [...dateTime, { ...ISO_OFFSET, lenient: true }];
  const region = ['[', { kind: 'zoneId', regionOnly: true }, ']'] as const;
  const layouts: Record<StandardName, Section> = {
    BASIC_ISO_DATE: [digits('year', 4), two('month'), two('day'), [{ ...ISO_OFFSET, separator: '', lenient: true }]],
    ISO_DATE: [...date, [ISO_OFFSET]],
    ISO_DATE_TIME: [...dateTime, [ISO_OFFSET, region]],
    ISO_INSTANT: [{ kind: 'instant' }],
    ISO_LOCAL_DATE: date,
    ISO_LOCAL_DATE_TIME: dateTime,
    ISO_LOCAL_TIME: time,
    ISO_OFFSET_DATE: [...date, ISO_OFFSET],
    ISO_OFFSET_DATE_TIME: offsetDateTime,
    ISO_OFFSET_TIME: [...time, ISO_OFFSET],
    ISO_ORDINAL_DATE: [isoYear('year'), '-', digits('dayOfYear', 3), [ISO_OFFSET]],
    ISO_TIME: [...time, [ISO_OFFSET]],
    ISO_WEEK_DATE: [isoYear('yearOfWeek'), '-W', two('weekOfYear'), '-', digits('dayOfWeek', 1), [ISO_OFFSET]],
    ISO_ZONED_DATE_TIME: [...offsetDateTime, region],
    RFC_1123_DATE_TIME: rfc1123Layout(),
  };
  return layouts[name];
}

function rfc1123Layout(): Section {
  const number = (field: Field, min: number, max = min): Leaf => ({ ...digits(field, min, max), lenient: true });
  const name = (field: 'dayOfWeek' | 'month', names: string): Leaf => ({
    kind: 'name',
    field,
    width: 'short',
    names: names.split(' '),
  });
  return [
    [name('dayOfWeek', 'Mon Tue Wed Thu Fri Sat Sun'), ', '],
    ...[number('day', 1, 2), ' ', name('month', 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'), ' '],
    ...[number('year', 4), ' ', number('hour', 2), ':', number('minute', 2), [':', number('second', 2)], ' '],
    { kind: 'offset', unit: 'minute', separator: '', zero: 'GMT', lenient: true },
  ];
}
