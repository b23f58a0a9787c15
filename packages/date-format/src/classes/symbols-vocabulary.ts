import { outOfRange } from '@x/base';
import type { ReadingVocabulary } from '../read/field.js';
import { foldCase, readName } from '../read/names.js';
import { seasonalNames } from '../zone-names/find.js';
import { offsetText } from '../zone-names/names.js';
import { zoneOfId } from '../zone/ids.js';
import type { Zone } from '../zone/zone.js';
import type { DateFormatSymbols } from './symbols.js';

/** A locale's words with those of `symbols` laid over them. As in Java, `L` keeps the locale's months. */
export function symbolsVocabulary(symbols: DateFormatSymbols, base: ReadingVocabulary): ReadingVocabulary {
  const rows = symbols.zoneStrings ?? [];
  const rowOf = (zone: Zone): readonly string[] | undefined => rows.find(([id]) => id === zone.id);
  const nameIn = (row: readonly string[] | undefined, width: string, kind: string): string | undefined =>
    row?.[(kind === 'daylight' ? 3 : 1) + +(width === 'short')];
  return {
    ...base,
    names(letter, width) {
      const long = width === 'long';
      // Java writes nothing for an era that has no name.
      if (letter === 'G') return Object.assign(Array<string>(6).fill(''), symbols.getEras());
      if (letter === 'a') return atLeast(2, 'amPmStrings', symbols.getAmPmStrings());
      if (letter === 'E')
        return atLeast(8, 'weekdays', long ? symbols.getWeekdays() : symbols.getShortWeekdays()).slice(1);
      if (letter === 'M') return atLeast(12, 'months', long ? symbols.getMonths() : symbols.getShortMonths());
      return base.names(letter, width);
    },
    zoneText: (zone, width, kind, offset) =>
      symbols.zoneStrings
        ? (nameIn(rowOf(zone), width, kind) ?? `GMT${offsetText(offset)}`)
        : base.zoneText(zone, width, kind, offset),
    readZone(cursor, own) {
      for (const row of [rowOf(own), ...rows]) {
        const names = ['long', 'short'].flatMap((width) =>
          seasonalNames(own, nameIn(row, width, 'standard'), nameIn(row, width, 'daylight')),
        );
        const named = readName(
          cursor,
          names.map(([name, value]) => [foldCase(name), value] as const),
        );
        if (named) return { ...named, zone: zoneOfId(row![0]!) };
      }
      return base.readZone(cursor, own);
    },
  };
}

function atLeast(length: number, name: string, names: string[]): string[] {
  if (names.length < length)
    throw outOfRange(`The number of ${name} in the symbols`, `at least ${length}`, names.length);
  return names;
}
