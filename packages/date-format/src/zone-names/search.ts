import { regionOf } from '@x/locale/internal';
import type { Cursor } from '../read/cursor.js';
import type { Spelling } from '../read/names.js';
import type { Zone } from '../zone/zone.js';
import type { ZoneNameKind } from './from-intl.js';

/** A zone that was read by its name. The kind is `generic` where the name is the same all year. */
export interface NamedZone {
  readonly zone: Zone;
  readonly kind: ZoneNameKind;
}

export type ZoneSpellings = readonly Spelling<NamedZone>[];

/** The zones that Java tries first, which decides what `CST` and `IST` mean. */
const FIRST_CHOICES: string =
  'America/Los_Angeles America/Denver America/Chicago America/New_York Pacific/Honolulu America/Anchorage ' +
  'America/Halifax America/St_Johns Europe/Paris GMT Europe/Lisbon Asia/Jerusalem Asia/Tokyo Europe/Bucharest ' +
  'Asia/Shanghai UTC Europe/London Australia/Sydney Australia/Adelaide America/Sao_Paulo';

/** What `IST` means in Java varies with the locale and the JDK. Here a country that writes it reads it as its own. */
const HOME_ZONES: Readonly<Record<string, string>> = { IE: 'Europe/Dublin', IN: 'Asia/Kolkata', LK: 'Asia/Colombo' };

/** The ids of the zones to try before the others. */
export function firstChoicesOf(tag: string): string[] {
  return [HOME_ZONES[regionOf(tag)] ?? [], FIRST_CHOICES.split(' ')].flat();
}

/**
 * Reads the longest name in `lists`; of equals, that of the earliest list. Naming every zone is slow, so a list is made
 * only while what has been found could be the start of a longer name.
 */
export function searchZones(
  cursor: Cursor,
  lists: readonly (() => ZoneSpellings)[],
  read: (cursor: Cursor, spellings: ZoneSpellings) => NamedZone | undefined,
): NamedZone | undefined {
  const { text, index: start } = cursor;
  let best: NamedZone | undefined;
  let end = start;
  for (const spellings of lists) {
    cursor.index = start;
    const found = read(cursor, spellings());
    if (cursor.index > end) [best, end] = [found, cursor.index];
    if (best && !mayGoOn(text.slice(start, end), text.slice(end, end + 4))) break;
  }
  cursor.index = end;
  return best;
}

/**
 * `West` goes on to `West Africa Time`, and in a Finnish snapshot `UTC` to `UTC+05.00`. An abbreviation does not go on
 * with a word in lower case, as in `PST on Monday`.
 */
function mayGoOn(name: string, next: string): boolean {
  const endsWithAbbreviation = /^[A-Z]+$/.test(name) && /^[ ,]+.?\p{Ll}/u.test(next);
  return !endsWithAbbreviation && /^([^\p{L}\p{N}]{0,2}\p{L}|\p{Cf}?[+−-]\p{N})/u.test(next);
}
