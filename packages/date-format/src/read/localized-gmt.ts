import { matchLoosely } from '@x/base';
import type { LocaleData } from '@x/locale';
import { readZones } from '../zone-names/names.js';
import type { Cursor } from './cursor.js';
import { readDigits } from './integer.js';

/** Reads what `localizedGmt` writes for an offset, such as `UTC−03:00`, as milliseconds. */
export function readLocalizedGmt(cursor: Cursor, tag: string, data?: LocaleData): number | undefined {
  const start = cursor.index;
  for (const sign of [1, -1]) {
    const numbers = { H: 0, m: 0 };
    // The pieces are text and digits by turns.
    const fits = readZones(tag, data)
      .offsets[+(sign < 0)]!.split(/(0?9|00)/)
      .every((piece, place) => {
        const { text, index } = cursor;
        if (place % 2 === 0) return (cursor.index = matchLoosely(text, index, piece)) >= 0;
        const unit = +piece ? 'H' : 'm';
        numbers[unit] = readDigits(cursor, text.length, undefined, 2);
        return cursor.index - index >= piece.length && numbers[unit] < (unit === 'H' ? 24 : 60);
      });
    if (fits) return sign * (numbers.H * 60 + numbers.m) * 60_000 || 0;
    cursor.index = start;
  }
  return undefined;
}
