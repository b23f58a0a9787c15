import { matchLoosely } from '@x/base';
import type { DayPeriod } from '../data/dates.js';
import type { Zone } from '../zone/zone.js';
import type { Field } from './model.js';

/** What was read, before any of it is checked or combined. */
export interface Found {
  /** `offset` is in milliseconds. */
  readonly fields: Map<Field | 'offset', number>;
  zone?: Zone | undefined;
  /** What a zone's name said, which tells the two sides of an overlap apart. */
  daylight?: boolean | undefined;
  period?: DayPeriod;
}

/** A parse under way. A read that fails leaves `index` at the fault. */
export interface Reading {
  text: string;
  index: number;
  found: Found;
  /** What the last read that failed was looking for. */
  expected?: string;
  /** The zones that win when several share a name. */
  readonly preferred: readonly Zone[];
  /** `anyCase` is for the ISO and RFC formats, and `loose` takes other kinds of space, minus and apostrophe. */
  readonly mode: 'exact' | 'anyCase' | 'loose';
}

export type Reader = (reading: Reading) => boolean;

/** The index after `expected` if it stands at the reading's index; otherwise -1. */
export function endOf({ text, index, mode }: Reading, expected: string): number {
  if (text.startsWith(expected, index)) return index + expected.length;
  if (mode === 'loose') return matchLoosely(text, index, expected);
  const end = index + expected.length;
  return mode === 'anyCase' && text.slice(index, end).toLowerCase() === expected.toLowerCase() ? end : -1;
}

export function skip(reading: Reading, expected: string): boolean {
  const end = endOf(reading, expected);
  if (end >= 0) reading.index = end;
  return end >= 0;
}

/** How many ASCII digits stand at `start`, counting no further than `most`. */
export function countDigits(text: string, start: number, most: number): number {
  let count = 0;
  while (count < most && text.charCodeAt(start + count) >= 0x30 && text.charCodeAt(start + count) <= 0x39) count++;
  return count;
}

/** Keeps a field and moves on to `end`, unless the field was read before with another value. */
export function keep(reading: Reading, field: Field | 'offset', value: number, end: number): boolean {
  const { fields } = reading.found;
  if ((fields.get(field) ?? value) !== value) return false;
  fields.set(field, value);
  reading.index = end;
  return true;
}

/** The place in `names` of the longest that stands at the reading's index, and its end. Of equals, the last. */
export function findName(reading: Reading, names: readonly string[]): [place: number, end: number] | undefined {
  let best: [number, number] | undefined;
  names.forEach((name, place) => {
    // Versions of the locale data differ in how English shortens September.
    const spellings = reading.mode === 'loose' && /^Sept?$/.test(name) ? ['Sep', 'Sept'] : [name];
    const end = Math.max(...spellings.map((spelling) => endOf(reading, spelling)));
    if (end >= (best?.[1] ?? 0)) best = [place, end];
  });
  return best;
}
