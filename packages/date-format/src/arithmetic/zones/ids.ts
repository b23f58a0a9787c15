import { offsetIn } from './offsets.js';
import { SHORT_IDS } from './short-ids.js';
import { resolveZone, type Zone } from './zone.js';

// Intl leaves these out of its list, or has them under an older name.
const UNLISTED_IDS =
  'UTC GMT Etc/UTC Etc/GMT Africa/Asmara America/Argentina/Catamarca America/Argentina/Cordoba ' +
  'America/Argentina/Jujuy America/Argentina/Mendoza America/Atikokan America/Kentucky/Louisville America/Nuuk ' +
  'Asia/Kathmandu Asia/Yangon Atlantic/Faroe Europe/Kyiv Pacific/Chuuk Pacific/Kanton Pacific/Pohnpei';

/** The three-letter ids that the tz database has too. Java lists them before its own. */
const TZ_SHORT_IDS = ['EST', 'HST', 'MST'];

/** The IANA id that one of Java's three-letter ids stands for; any other id as it is. */
export function longId(id: string): string {
  return Object.hasOwn(SHORT_IDS, id) ? SHORT_IDS[id]! : id;
}

/** The rules for an id that TimeZone takes. An offset gets Java's normal spelling: `GMT-8` is `GMT-08:00`. */
export function zoneOfId(id: string): Zone {
  const zone = resolveZone(longId(id));
  if (zone.hostId || !/\d/.test(id)) return zone;
  return resolveZone(`GMT${id.includes('-') ? '-' : '+'}${clockText(Math.abs(offsetIn(id)))}`);
}

/** `05:30`, and `05:30:15` where there are seconds. */
function clockText(millis: number): string {
  const clock = new Date(millis).toISOString().slice('1970-01-01T'.length, -'.000Z'.length);
  return clock.replace(/:00$/, '');
}

/** In Java's order: the ids of the tz database, sorted, and then the three-letter ones. */
export function availableIds(): string[] {
  return [...new Set([...regionIds().sort(), ...TZ_SHORT_IDS, ...Object.keys(SHORT_IDS)])];
}

let idsByLowerCase: Map<string, string> | undefined;

/** A listed id of the tz database in its own case, from any case. */
export function listedId(written: string): string | undefined {
  idsByLowerCase ??= new Map(regionIds().map((id) => [id.toLowerCase(), id]));
  return idsByLowerCase.get(written.toLowerCase());
}

function regionIds(): string[] {
  const ids = [...Intl.supportedValuesOf('timeZone'), ...Object.values(SHORT_IDS), ...UNLISTED_IDS.split(' ')];
  for (let hours = -14; hours <= 12; hours++) ids.push(`Etc/GMT${hours < 0 ? '' : '+'}${hours}`);
  return ids.filter((id) => !TZ_SHORT_IDS.includes(id));
}
