import { digitShaper } from '@x/base';
import type { Zone } from '../../arithmetic/zones/zone.js';

/** How a locale writes the offset of a zone that it has no name for. */
export interface GmtLayout {
  /** Nine hours east and nine hours west of Greenwich, in ASCII digits: `GMT+09:00` or `UTC−9.00`. */
  readonly offsets: readonly string[];
  /** Stands for the offset zero. Without it, zero is written like any other. */
  readonly zero?: string | undefined;
}

/** A zone that was asked for by its offset, as in `GMT+05:45`. Java calls it that in every locale. */
export function isCustomZone(zone: Zone): boolean {
  return !zone.hostId && /\d/.test(zone.id);
}

/** Writes the size of an offset, in whole minutes, as `sample` writes nine hours. */
function fillOffset(sample: string, offset: number): string {
  const minutes = Math.floor(Math.abs(offset) / 60_000);
  return sample.replace(/0?9|00/g, (run) => {
    const value = run === '00' ? minutes % 60 : Math.floor(minutes / 60);
    return `${value}`.padStart(run.length, '0');
  });
}

/** An offset in ASCII, with its sign. `sample` shows the layout by nine hours: `09`, `0900` or `09:00`. */
export function offsetText(offset: number, sample = '09:00'): string {
  // Less than a minute west shows as zero, which has a plus.
  return (offset > -60_000 ? '+' : '-') + fillOffset(sample, offset);
}

/** `GMT-03:00`, or in French `UTC−03:00`. */
export function gmtText({ zero, offsets }: GmtLayout, digits: string, offset: number): string {
  if (offset === 0 && zero) return zero;
  return digitShaper(digits)(fillOffset(offsets[offset < 0 ? 1 : 0]!, offset));
}
