import { offsetIn } from './offsets.js';
import { resolveZone, type Zone } from './zone.js';

// The table of ZoneId.SHORT_IDS. V8 knows these ids too, but other engines do not.
const SHORT_IDS =
  'ACT:Australia/Darwin AET:Australia/Sydney AGT:America/Argentina/Buenos_Aires ART:Africa/Cairo ' +
  'AST:America/Anchorage BET:America/Sao_Paulo BST:Asia/Dhaka CAT:Africa/Harare CNT:America/St_Johns ' +
  'CST:America/Chicago CTT:Asia/Shanghai EAT:Africa/Addis_Ababa ECT:Europe/Paris EST:America/Panama ' +
  'HST:Pacific/Honolulu IET:America/Indiana/Indianapolis IST:Asia/Kolkata JST:Asia/Tokyo MIT:Pacific/Apia ' +
  'MST:America/Phoenix NET:Asia/Yerevan NST:Pacific/Auckland PLT:Asia/Karachi PNT:America/Phoenix ' +
  'PRT:America/Puerto_Rico PST:America/Los_Angeles SST:Pacific/Guadalcanal VST:Asia/Ho_Chi_Minh';

// Intl leaves these out of its list, or has them under an older name.
const UNLISTED_IDS =
  'UTC GMT Etc/UTC Etc/GMT Africa/Asmara America/Argentina/Catamarca America/Argentina/Cordoba ' +
  'America/Argentina/Jujuy America/Argentina/Mendoza America/Atikokan America/Kentucky/Louisville America/Nuuk ' +
  'Asia/Kathmandu Asia/Yangon Atlantic/Faroe Europe/Kyiv Pacific/Chuuk Pacific/Kanton Pacific/Pohnpei';

/** The IANA id that one of Java's three-letter ids stands for; any other id as it is. */
export function longId(id: string): string {
  return (/^[A-Z]{3}$/.test(id) && RegExp(`${id}:(\\S+)`).exec(SHORT_IDS)?.[1]) || id;
}

/** The rules for an id that TimeZone takes. An offset gets Java's normal spelling: `GMT-8` is `GMT-08:00`. */
export function zoneOfId(id: string): Zone {
  const zone = resolveZone(longId(id));
  if (zone.hostId || !/\d/.test(id)) return zone;
  const size = Math.abs(offsetIn(id));
  const clock = new Date(size).toISOString().slice(11, size % 60_000 ? 19 : 16);
  return resolveZone(`GMT${id.includes('-') ? '-' : '+'}${clock}`);
}

export function availableIds(): string[] {
  const ids = [...Intl.supportedValuesOf('timeZone'), ...`${SHORT_IDS} ${UNLISTED_IDS}`.split(/[ :]/)];
  for (let hours = -14; hours <= 12; hours++) ids.push(`Etc/GMT${hours < 0 ? '' : '+'}${hours}`);
  return [...new Set(ids)].sort();
}
