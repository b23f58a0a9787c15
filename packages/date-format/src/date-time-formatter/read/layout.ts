import { excerpt } from '@x/base';
import { packOf } from '@x/locale/internal';
import { lacksDateData, missingDateData } from '../../locale-data/dates/available.js';
import { languageOf } from '../../locale-data/dates/host-locale.js';
import { readRecordedDates } from '../../locale-data/dates/recorded-dates.js';
import { ISO } from '../model/chronology.js';
import {
  type Directive,
  type Element,
  type Layout,
  type Leaf,
  type NameElement,
  type NameWidth,
  type Padding,
  plainNumber,
  subjectOf,
} from '../model/elements.js';
import { ERA, QUARTER } from '../model/fields.js';
import { type Context, contextOf, gmtWordOf, namesFor, periodsFor } from '../model/words.js';
import { instantReader, instantReadingLayout } from './instant.js';
import { type Adjacency, adjacenciesOf, ALONE, bindFractionReader, bindNumberReader } from './number.js';
import { bindGmtOffsetReader, bindOffsetReader } from './offset.js';
import { endOf, findName, keep, keepClues, type Reader, skip } from './state.js';
import { readZoneId } from './zone-id.js';
import { bindZoneTextReader } from './zone-text.js';

const WIDTHS: readonly NameWidth[] = ['narrow', 'short', 'long'];

/** `known` has the readers that were bound before, as a long pattern repeats its elements. */
export function bindReader(layout: Layout, context: Context, known: Map<Element, Reader> = new Map()): Reader {
  const adjacencies = adjacenciesOf(layout);
  const readers = layout.map((element, index) => {
    const adjacency = adjacencies[index]!;
    if (adjacency !== ALONE || element.kind === 'section') return bindElement(element, context, adjacency, known);
    if (!known.has(element)) known.set(element, bindElement(element, context, adjacency, known));
    return known.get(element)!;
  });
  return (reading) => {
    for (let index = 0; index < readers.length; index++) {
      if (readers[index]!(reading)) continue;
      reading.expected = expectationOf(layout[index]!, context) ?? reading.expected;
      return false;
    }
    return true;
  };
}

/** What an element looks for; `undefined` where one of the elements inside it has said so. */
function expectationOf(element: Element, context: Context): string | undefined {
  if (element.kind === 'literal') return excerpt(element.text);
  if (element.kind === 'pad')
    return `${expectationOf(element.element, context) ?? 'a field'} padded to ${element.width}`;
  if (element.kind === 'name' && element.field === QUARTER && !readRecordedDates(context.tag, context.data)) {
    return `quarter (Intl has no names for quarters: they are English until ${packOf('dates', languageOf(context.tag))} is registered)`;
  }
  return element.kind === 'section' || element.kind === 'localized' ? undefined : subjectOf(element as Leaf);
}

function bindElement(element: Element, context: Context, adjacency: Adjacency, known: Map<Element, Reader>): Reader {
  switch (element.kind) {
    case 'literal':
      return literalReader(element.text);
    case 'section': {
      const read = bindReader(element.layout, context, known);
      return element.isOptional ? optionally(read) : read;
    }
    case 'localized':
      requireDateData(context);
      return loosely(bindReader(element.layoutOf(context, context.chronology), context));
    case 'pad':
      return padded(bindElement(element.element, context, ALONE, known), element);
    case 'case':
    case 'leniency':
    case 'default':
      return following(element);
    default:
      return bindLeaf(element, context, adjacency);
  }
}

function literalReader(text: string): Reader {
  if (text.length > 1) return (reading) => skip(reading, text);
  // Most literals are one sign between numbers.
  const unit = text.charCodeAt(0);
  return (reading) => {
    if (reading.text.charCodeAt(reading.index) !== unit) return skip(reading, text);
    reading.index++;
    return true;
  };
}

function optionally(read: Reader): Reader {
  return (reading) => {
    const { index, clues, pool } = reading;
    const { size } = pool;
    if (read(reading)) return true;
    reading.index = index;
    reading.clues = clues;
    pool.truncate(size);
    return true;
  };
}

/** A localized text may come from another version of the locale data. */
function loosely(read: Reader): Reader {
  return (reading) => {
    const { isLoose } = reading;
    reading.isLoose = !reading.pool.isStrict;
    const isRead = read(reading);
    reading.isLoose = isLoose;
    return isRead;
  };
}

/** The element must fill exactly what the padding leaves of `width`. Under `parseLenient` it may end earlier. */
function padded(read: Reader, { width, char }: Padding): Reader {
  return (reading) => {
    const { text, index, isLenient } = reading;
    if (index === text.length || (index + width > text.length && !isLenient)) return false;
    const end = Math.min(index + width, text.length);
    while (reading.index < end && endOf(reading, char) === reading.index + 1) reading.index++;
    const start = reading.index;
    reading.text = text.slice(0, end);
    const isRead = read(reading);
    reading.text = text;
    if (!isRead || isLenient || reading.index === end) return isRead;
    reading.index = start;
    return false;
  };
}

function following(directive: Directive): Reader {
  return (reading) => {
    if (directive.kind === 'case') reading.isCaseSensitive = directive.isSensitive;
    else if (directive.kind === 'leniency') reading.isLenient = directive.isLenient;
    else if (!reading.pool.has(directive.field)) reading.pool.set(directive.field, directive.value);
    return true;
  };
}

function bindLeaf(leaf: Leaf, context: Context, adjacency: Adjacency): Reader {
  switch (leaf.kind) {
    case 'number':
      return bindNumberReader(leaf, context, adjacency);
    case 'fraction':
      return bindFractionReader(leaf, context);
    case 'name':
      return bindName(leaf, context);
    case 'dayPeriod':
      return bindDayPeriod(leaf.width, context);
    case 'offset':
      return bindOffsetReader(leaf.layout);
    case 'gmtOffset':
      return bindGmtOffsetReader(gmtWordOf(context), leaf.long);
    case 'zoneId':
      return readZoneId;
    case 'zoneName':
      return bindZoneTextReader(leaf, context);
    case 'instant':
      return instantReader(bindReader(instantReadingLayout(leaf), contextOf(context, ISO, context.symbols)));
    case 'chronology': {
      const text = leaf.textOf(context.chronology, context.tag);
      return (reading) => skip(reading, text);
    }
  }
}

/** Under `parseLenient` it takes a name of any style, and else a number. */
function bindName(element: NameElement, context: Context): Reader {
  const { field } = element;
  const names = [...namesFor(element, context)];
  if (names.length > 0 && !element.names) requireDateData(context);
  const readNumber = bindNumberReader(plainNumber(field), context, ALONE);
  let everyStyle: typeof names | undefined;
  const lenientNames = (): typeof names => (everyStyle ??= namesInEveryStyle(element, context));
  return (reading) => {
    const name = findName(reading, reading.isLenient ? lenientNames() : names);
    if (name) return keep(reading, field, name.meaning, name.end);
    return (reading.isLenient || names.length === 0) && readNumber(reading);
  };
}

function namesInEveryStyle(element: NameElement, context: Context): [number, string][] {
  const names = WIDTHS.flatMap((width) =>
    [true, false].flatMap((standalone) => [...namesFor({ ...element, width, standalone }, context)]),
  );
  // The names of the constants of Java's IsoEra.
  if (element.field === ERA && context.chronology === ISO) names.push([0, 'BCE'], [1, 'CE']);
  return names;
}

function bindDayPeriod(width: NameWidth, context: Context): Reader {
  requireDateData(context);
  // Of equal names the last wins, which must be the period that is tried first.
  const periods = periodsFor(context).reverse();
  const names = periods.map((period) => [period, period[width]] as const);
  const everyWidth = periods.flatMap((period) => WIDTHS.map((each) => [period, period[each]] as const));
  return (reading) => {
    const name = findName(reading, reading.isLenient ? everyWidth : names);
    return name !== undefined && keepClues(reading, { period: name.meaning }, name.end);
  };
}

/** To read by the root's names and patterns would be to misread. */
function requireDateData({ tag, data }: Context): void {
  if (lacksDateData(tag, data)) throw missingDateData(tag);
}
