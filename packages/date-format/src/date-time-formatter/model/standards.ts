// The layouts of ISO 8601 and RFC 1123, as the API documentation of DateTimeFormatter describes them.
import { digits, type Directive, type Element, type Layout, literal, optional } from './elements.js';
import * as fields from './fields.js';
import type { DateTimeField } from './fields.js';
import { ISO_OFFSET, offsetLayout } from './offset-text.js';

export type StandardName = keyof typeof LAYOUTS;

const ANY_CASE: Directive = { kind: 'case', isSensitive: false };
const EXACT_CASE: Directive = { kind: 'case', isSensitive: true };
const LENIENT: Directive = { kind: 'leniency', isLenient: true };
const STRICT: Directive = { kind: 'leniency', isLenient: false };

const offset = (): Element => ({ kind: 'offset', layout: ISO_OFFSET });
const two = (field: DateTimeField): Element => digits(field, 2);
const year = (field: DateTimeField): Element => digits(field, 4, 10, 'EXCEEDS_PAD');
const date = (): Layout => [year(fields.YEAR), literal('-'), two(fields.MONTH), literal('-'), two(fields.DAY)];
const hourAndMinute = (): Layout => [two(fields.HOUR), literal(':'), two(fields.MINUTE)];
const second = (): Layout => [literal(':'), two(fields.SECOND)];
const fraction = (): Element => ({ kind: 'fraction', field: fields.NANO_OF_SECOND, min: 0, max: 9, hasPoint: true });
const time = (): Layout => [...hourAndMinute(), optional(...second(), optional(fraction()))];
const dateTime = (): Layout => [ANY_CASE, ...date(), literal('T'), ...time()];
const offsetDateTime = (): Layout => [...dateTime(), LENIENT, offset(), STRICT];
const region = (): Element => optional(literal('['), EXACT_CASE, { kind: 'zoneId', shows: 'region' }, literal(']'));

const LAYOUTS = {
  BASIC_ISO_DATE: (): Layout => [
    ANY_CASE,
    digits(fields.YEAR, 4),
    two(fields.MONTH),
    two(fields.DAY),
    optional(LENIENT, { kind: 'offset', layout: offsetLayout('+HHMMss', 'Z') }, STRICT),
  ],
  ISO_DATE: (): Layout => [ANY_CASE, ...date(), optional(offset())],
  ISO_DATE_TIME: (): Layout => [...dateTime(), optional(offset(), region())],
  ISO_INSTANT: (): Layout => [ANY_CASE, { kind: 'instant', digits: 'thousands' }],
  ISO_LOCAL_DATE: (): Layout => date(),
  ISO_LOCAL_DATE_TIME: (): Layout => dateTime(),
  ISO_LOCAL_TIME: (): Layout => time(),
  ISO_OFFSET_DATE: (): Layout => [ANY_CASE, ...date(), offset()],
  ISO_OFFSET_DATE_TIME: (): Layout => offsetDateTime(),
  ISO_OFFSET_TIME: (): Layout => [ANY_CASE, ...time(), offset()],
  ISO_ORDINAL_DATE: (): Layout => [
    ANY_CASE,
    year(fields.YEAR),
    literal('-'),
    digits(fields.DAY_OF_YEAR, 3),
    optional(offset()),
  ],
  ISO_TIME: (): Layout => [ANY_CASE, ...time(), optional(offset())],
  ISO_WEEK_DATE: (): Layout => [
    ANY_CASE,
    year(fields.ISO_WEEK_YEAR),
    literal('-W'),
    two(fields.ISO_WEEK),
    literal('-'),
    digits(fields.DAY_OF_WEEK, 1),
    optional(offset()),
  ],
  ISO_ZONED_DATE_TIME: (): Layout => [...offsetDateTime(), region()],
  RFC_1123_DATE_TIME: (): Layout => [
    ANY_CASE,
    LENIENT,
    optional(englishName(fields.DAY_OF_WEEK, 'Mon Tue Wed Thu Fri Sat Sun'), literal(', ')),
    digits(fields.DAY, 1, 2),
    literal(' '),
    englishName(fields.MONTH, 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'),
    literal(' '),
    digits(fields.YEAR, 4),
    literal(' '),
    ...hourAndMinute(),
    optional(...second()),
    literal(' '),
    { kind: 'offset', layout: offsetLayout('+HHMM', 'GMT') },
  ],
};

export function standardLayout(name: StandardName): Layout {
  return LAYOUTS[name]();
}

/** An instant up to its seconds. */
export function instantLayout(): Layout {
  return [...date(), literal('T'), ...hourAndMinute(), ...second()];
}

function englishName(field: DateTimeField, list: string): Element {
  const names = new Map(list.split(' ').map((name, index) => [index + 1, name]));
  return { kind: 'name', field, width: 'short', standalone: false, names };
}
