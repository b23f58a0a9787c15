import { outOfRange } from '@x/base';
import { zoneOfId } from '../../arithmetic/zones/ids.js';
import type { Zone } from '../../arithmetic/zones/zone.js';
import type { ReadingVocabulary } from '../../engines/read/field.js';
import { foldCase, readName, type Spelling } from '../../engines/read/names.js';
import type { TextWidth } from '../../locale-data/dates/dates.js';
import { offsetText } from '../../locale-data/zones/offset-text.js';
import type { ZoneNameKind } from '../../locale-data/zones/zones.js';
import type { DateFormatSymbols } from './symbols.js';

/** The Japanese calendar has the most. */
const MAX_ERAS = 6;

/** A zone's id, then its long and short standard names, then its long and short daylight names. */
type Row = readonly string[];

/** A locale's words with those of `symbols` laid over them. As in Java, `L` keeps the locale's months. */
export function symbolsVocabulary(symbols: DateFormatSymbols, base: ReadingVocabulary): ReadingVocabulary {
  const rows = symbols.zoneStrings;
  const rowOf = (zone: Zone): Row | undefined => rows?.find(([id]) => id === zone.id);
  return {
    ...base,
    names: (letter, width) => namesIn(symbols, letter, width) ?? base.names(letter, width),
    zoneText(zone, width, kind, offset) {
      if (!rows) return base.zoneText(zone, width, kind, offset);
      return nameIn(rowOf(zone), width, kind) ?? `GMT${offsetText(offset)}`;
    },
    readZone(cursor, own) {
      for (const row of [rowOf(own), ...(rows ?? [])]) {
        const kind = row && readName(cursor, spellingsIn(row));
        if (kind) return { zone: zoneOfId(row[0]!), kind };
      }
      return base.readZone(cursor, own);
    },
  };
}

function nameIn(row: Row | undefined, width: TextWidth, kind: ZoneNameKind): string | undefined {
  const long = kind === 'daylight' ? 3 : 1;
  return row?.[width === 'long' ? long : long + 1];
}

function spellingsIn(row: Row): Spelling<ZoneNameKind>[] {
  return (['long', 'short'] as const).flatMap((width): Spelling<ZoneNameKind>[] => {
    const standard = foldCase(nameIn(row, width, 'standard')!);
    const daylight = foldCase(nameIn(row, width, 'daylight')!);
    // A name that is the same all year says nothing of daylight saving.
    return standard === daylight
      ? [[standard, 'generic']]
      : [
          [standard, 'standard'],
          [daylight, 'daylight'],
        ];
  });
}

function namesIn(symbols: DateFormatSymbols, letter: string, width: TextWidth): string[] | undefined {
  const isLong = width === 'long';
  switch (letter) {
    case 'G':
      // Java writes nothing for an era that has no name.
      return Object.assign(Array<string>(MAX_ERAS).fill(''), symbols.getEras());
    case 'a':
      return atLeast(2, 'amPmStrings', symbols.getAmPmStrings());
    case 'E':
      return atLeast(8, 'weekdays', isLong ? symbols.getWeekdays() : symbols.getShortWeekdays()).slice(1);
    case 'M':
      return atLeast(12, 'months', isLong ? symbols.getMonths() : symbols.getShortMonths());
    default:
      return undefined;
  }
}

function atLeast(length: number, name: string, names: string[]): string[] {
  if (names.length >= length) return names;
  throw outOfRange(`The number of ${name} in the symbols`, `at least ${length}`, names.length);
}
