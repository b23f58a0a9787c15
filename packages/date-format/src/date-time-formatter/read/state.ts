import { matchLoosely } from '@x/base';
import type { Zone } from '../../arithmetic/zones/zone.js';
import type { DayPeriod } from '../../locale-data/dates/dates.js';
import type { DateTimeField } from '../model/fields.js';
import type { ResolverStyle } from '../model/styles.js';
import { Pool } from './pool.js';

/** What was read besides fields. It is replaced and never changed, so that an optional section can put it back. */
export interface Clues {
  readonly zone?: Zone;
  /** What a zone's name said, which tells the two sides of an overlap apart. */
  readonly daylight?: boolean;
  readonly period?: DayPeriod;
  /** The offset that an ISO instant was written in, in seconds. */
  readonly instantOffset?: number;
}

/** A parse under way. A read that fails leaves `index` at the fault. */
export interface Reading {
  text: string;
  index: number;
  /** What was read, before any of it is checked or combined. */
  pool: Pool;
  clues: Clues;
  /** What the last read that failed was looking for. */
  expected: string;
  isCaseSensitive: boolean;
  /** After `parseLenient`, which has nothing to do with the resolver's style. */
  isLenient: boolean;
  /** Takes other kinds of space, minus and apostrophe. */
  isLoose: boolean;
  /** The formatter's zone, which wins when several share a name. */
  readonly ownZone: Zone | undefined;
}

export type Reader = (reading: Reading) => boolean;

const NO_CLUES: Clues = {};

export function startReading(text: string, index: number, style: ResolverStyle, ownZone: Zone | undefined): Reading {
  return {
    text,
    index,
    pool: new Pool(style),
    clues: NO_CLUES,
    expected: '',
    isCaseSensitive: true,
    isLenient: false,
    isLoose: style === 'LENIENT',
    ownZone,
  };
}

/** The index after `expected` if it stands at the reading's index; otherwise -1. */
export function endOf({ text, index, isCaseSensitive, isLenient, isLoose }: Reading, expected: string): number {
  const end = index + expected.length;
  if (text.startsWith(expected, index)) return end;
  if (!isCaseSensitive && foldCase(text.slice(index, end)) === foldCase(expected)) return end;
  if (isLenient && isSpace(expected) && isSpace(text.charAt(index))) return end;
  return isLoose ? matchLoosely(text, index, expected) : -1;
}

/** Unit by unit, as Java compares, so that the length stays: Turkish `İ` is `i`, and `ß` is not `ss`. */
export function foldCase(text: string): string {
  let folded = '';
  for (const unit of text.split('')) {
    const upper = unit.toUpperCase();
    folded += (upper.length === 1 ? upper : unit).toLowerCase().charAt(0);
  }
  return folded;
}

function isSpace(text: string): boolean {
  return /^\p{Zs}$/u.test(text);
}

export function skip(reading: Reading, expected: string): boolean {
  const end = endOf(reading, expected);
  if (end < 0) return false;
  reading.index = end;
  return true;
}

/** Keeps a field and moves on to `end`, unless the field was read before with another value. */
export function keep(reading: Reading, field: DateTimeField, value: number, end: number): boolean {
  const earlier = reading.pool.get(field);
  if (earlier !== undefined && earlier !== value) return false;
  reading.pool.set(field, value);
  reading.index = end;
  return true;
}

/** Keeps clues and moves on to `end`. */
export function keepClues(reading: Reading, clues: Clues, end: number): true {
  reading.clues = { ...reading.clues, ...clues };
  reading.index = end;
  return true;
}

/** What the longest name that stands at the reading's index means, and the index after it. Of equals, the last. */
export function findName<Meaning>(
  reading: Reading,
  names: Iterable<readonly [Meaning, string]>,
): { meaning: Meaning; end: number } | undefined {
  let best: { meaning: Meaning; end: number } | undefined;
  for (const [meaning, name] of names) {
    // Versions of the locale data differ in how English shortens September.
    const isSeptember = reading.isLoose && (name === 'Sep' || name === 'Sept');
    const end = isSeptember ? Math.max(endOf(reading, 'Sep'), endOf(reading, 'Sept')) : endOf(reading, name);
    if (end >= (best?.end ?? 0)) best = { meaning, end };
  }
  return best;
}
