import type { Zone } from './model.js';

let chosen: Zone | undefined;
let hostId: string | undefined;

/** `undefined` brings back the host's zone. */
export function setDefaultZone(zone: Zone | undefined): void {
  chosen = zone;
  hostId = undefined;
}

/** The zone that `TimeZone.setDefault` chose, if it did. */
export function chosenDefaultZone(): Zone | undefined {
  return chosen;
}

/** The id of the zone that formats take when they are given none. */
export function defaultZoneId(): string {
  if (chosen) return chosen.id;
  hostId ??= new Intl.DateTimeFormat().resolvedOptions().timeZone;
  // With an empty or unknown TZ, V8 runs on UTC but reports Etc/Unknown or nothing.
  if (!hostId || hostId === 'Etc/Unknown') hostId = 'UTC';
  return hostId;
}
