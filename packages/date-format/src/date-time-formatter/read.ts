import { excerpt } from '@x/base';
import { floorMod, monthStart } from '../calendar/days.js';
import { EPOCH_JULIAN_DAY, fieldReader } from './fields.js';
import { digits } from './letters.js';
import {
  type Element,
  type FractionElement,
  isSection,
  type Leaf,
  type NumberElement,
  type Section,
  subjectOf,
} from './model.js';
import { readZoneText } from './read-zone-text.js';
import { readGmtOffset, readOffset, readZoneId } from './read-zone.js';
import { countDigits, findName, keep, type Reader, type Reading, skip } from './reading.js';
import { instantLayout, ISO_OFFSET } from './standards.js';
import { dateView } from './value.js';
import { firstValueOf, gmtWordOf, namesFor, periodsFor, weekRulesOf } from './words.js';

export function bindReader(section: Section, tag: string): Reader {
  const reserves = reservesOf(section);
  const readers = section.map((element, index): Reader => {
    if (typeof element === 'string') return (reading) => skip(reading, element);
    if (isSection(element)) return optional(bindReader(element, tag));
    const read = bindLeaf(element, tag, reserves[index]!);
    return element.pad ? padded(read, element.pad) : read;
  });
  return (reading) => {
    const failed = section[readers.findIndex((read) => !read(reading))];
    if (failed) reading.expected = typeof failed === 'string' ? excerpt(failed) : subjectOf(failed as Leaf);
    return !failed;
  };
}

/** For each element, the digits that the fixed-width numbers right after it need: 4 for the year of `yyyyMMdd`. */
function reservesOf(section: Section): number[] {
  const reserves = section.map(() => 0);
  // Java leaves no digits when a number of no fixed width ends the run, as in `yyyyMMd`.
  let isOpen = false;
  for (let index = section.length - 1; index > 0; index--) {
    const element = section[index]!;
    const width = fixedWidth(element);
    if (!width) isOpen = (element as Leaf).kind === 'number' && !(element as Leaf).pad;
    else if (!isOpen) reserves[index - 1] = reserves[index]! + width;
  }
  return reserves;
}

function fixedWidth(element: Element): number | undefined {
  if (typeof element === 'string' || isSection(element) || element.pad) return undefined;
  if (element.kind === 'fraction') return element.count;
  return element.kind === 'number' && element.min === element.max && element.sign === 'never' ? element.min : undefined;
}

function optional(read: Reader): Reader {
  return (reading) => {
    const { index, found } = reading;
    reading.found = { ...found, fields: new Map(found.fields) };
    if (!read(reading)) Object.assign(reading, { index, found });
    return true;
  };
}

/** The field must fill exactly what the spaces leave of `width`. */
function padded(read: Reader, width: number): Reader {
  return (reading) => {
    const { text, index } = reading;
    const end = index + width;
    if (end > text.length) return false;
    while (reading.index < end && text[reading.index] === ' ') reading.index++;
    const start = reading.index;
    reading.text = text.slice(0, end);
    const isRead = read(reading);
    reading.text = text;
    if (isRead && reading.index < end) reading.index = start;
    return isRead && reading.index === end;
  };
}

function bindLeaf(leaf: Leaf, tag: string, reserve: number): Reader {
  switch (leaf.kind) {
    case 'number': {
      // Two digits count from the year, or the week's year, of 1 January 2000.
      const base = leaf.reduced && fieldReader(leaf.field)(dateView(monthStart(2000, 0)), weekRulesOf(tag));
      return (reading) => readNumber(reading, leaf, reserve, base || 0);
    }
    case 'fraction':
      return (reading) => readFraction(reading, leaf);
    case 'name': {
      const names = namesFor(leaf, tag);
      return (reading) => {
        const name = findName(reading, names);
        if (name) return keep(reading, leaf.field, name[0] + firstValueOf(leaf), name[1]);
        // RFC 1123, which alone has names of its own, takes a number in their place.
        return !!leaf.names && readNumber(reading, { ...digits(leaf.field, 1, 2), lenient: true }, 0);
      };
    }
    case 'dayPeriod': {
      const periods = periodsFor(tag).reverse();
      const names = periods.map((period) => period[leaf.width]);
      return (reading) => {
        const name = findName(reading, names);
        if (name) [reading.found.period, reading.index] = [periods[name[0]]!, name[1]];
        return !!name;
      };
    }
    case 'offset':
      return (reading) => readOffset(reading, leaf);
    case 'gmtOffset': {
      const gmt = gmtWordOf(tag);
      return (reading) => readGmtOffset(reading, gmt, leaf.long);
    }
    case 'zoneId':
      return readZoneId;
    case 'zoneName':
      return (reading) => readZoneText(reading, tag, leaf.width, leaf.generic);
    case 'instant':
      return bindInstant(tag);
  }
}

function readNumber(reading: Reading, number: NumberElement, reserve: number, base = 0): boolean {
  const { field, sign, lenient } = number;
  const { text, index } = reading;
  const [min, max] = lenient ? [1, 9] : [number.min, number.max];
  const [plus, minus] = [text[index] === '+', text[index] === '-'];
  if (plus ? sign !== 'wide' : minus && sign === 'never') {
    if (!lenient || number.min === number.max) return false;
  }
  const start = index + +(plus || minus);
  // A number of fixed width need not look ahead, which would be quadratic in a long run of them.
  const available = countDigits(text, start, min < max ? max + reserve : max);
  const count = Math.max(min, available - reserve);
  const size = +text.slice(start, start + count);
  reading.index = start;
  if (available < min) return false;
  // A plus stands exactly where there are more digits than the pattern has letters, and there is no -0.
  if (minus ? !size && !lenient : sign === 'wide' && plus !== count > min) {
    reading.index = index;
    return false;
  }
  return keep(reading, field, base ? base + floorMod(size - base, 100) : minus ? 0 - size : size, start + count);
}

function readFraction(reading: Reading, { count }: FractionElement): boolean {
  if (!count && !skip(reading, '.')) return true;
  const { text, index } = reading;
  const end = index + countDigits(text, index, count ?? 9);
  return end >= index + (count ?? 0) && keep(reading, 'nanoOfSecond', +text.slice(index, end).padEnd(9, '0'), end);
}

/** Also takes an offset in place of `Z`, 24:00 for the next midnight, and 23:59:60 for the second before it. */
function bindInstant(tag: string): Reader {
  const read = bindReader([...instantLayout(), { kind: 'fraction' }, ISO_OFFSET], tag);
  return (reading) => {
    const { index } = reading;
    if (!read(reading)) return false;
    const { fields } = reading.found;
    const at = (field: 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second'): number => fields.get(field)!;
    if (at('hour') === 23 && at('minute') === 59 && at('second') === 60) fields.set('second', 59);
    const lastDay = monthStart(at('year'), at('month')) - monthStart(at('year'), at('month') - 1);
    const isMidnight = at('hour') === 24 && !at('minute') && !at('second') && !fields.get('nanoOfSecond');
    const isDate = at('month') > 0 && at('month') < 13 && at('day') > 0 && at('day') <= lastDay;
    if (!isDate || (at('hour') > 23 && !isMidnight) || at('minute') > 59 || at('second') > 59) {
      reading.index = index;
      return false;
    }
    if (isMidnight) {
      fields
        .set('hour', 0)
        .set('modifiedJulianDay', monthStart(at('year'), at('month') - 1) + at('day') + EPOCH_JULIAN_DAY);
      for (const field of ['year', 'month', 'day'] as const) fields.delete(field);
    }
    return true;
  };
}
