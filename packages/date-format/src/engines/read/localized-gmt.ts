import { matchLoosely } from '@x/base';
import type { LocaleData } from '@x/locale';
import { readZones } from '../../locale-data/zones/names.js';
import type { Cursor } from './cursor.js';
import { readDigits } from './integer.js';
import { offsetOf } from './offset.js';

/** Reads what `localizedGmt` writes for an offset, such as `UTC−03:00`, as milliseconds. */
export function readLocalizedGmt(cursor: Cursor, tag: string, data?: LocaleData): number | undefined {
  const [east, west] = readZones(tag, data).offsets;
  return readLayout(cursor, east!, 1) ?? readLayout(cursor, west!, -1);
}

/** `layout` shows nine hours. The cursor moves only if the text fits it. */
function readLayout(cursor: Cursor, layout: string, sign: number): number | undefined {
  const { text } = cursor;
  const ahead = { ...cursor };
  let hours = 0;
  let minutes = 0;
  for (const piece of layout.split(/(0?9|00)/)) {
    const start = ahead.index;
    if (!/^\d+$/.test(piece)) {
      ahead.index = matchLoosely(text, start, piece);
      if (ahead.index < 0) return undefined;
      continue;
    }
    const value = readDigits(ahead, text.length, undefined, 2);
    if (ahead.index - start < piece.length) return undefined;
    if (piece === '00') minutes = value;
    else hours = value;
  }
  if (hours > 23 || minutes > 59) return undefined;
  cursor.index = ahead.index;
  return offsetOf(sign, hours, minutes);
}
