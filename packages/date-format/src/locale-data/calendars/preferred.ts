import { keywordOf, regionOf } from '@x/locale';
import { LIKELY_REGIONS } from './likely-regions.generated.js';
import { CALENDARS_BY_REGION } from './regions.js';

/** The id of the calendar that ICU takes for a tag from `resolveTag`: its `ca` keyword, or else its region's. */
export function preferredCalendarOf(tag: string): string {
  return keywordOf(tag, 'ca') ?? CALENDARS_BY_REGION[regionOf(tag) || likelyRegionOf(tag)] ?? 'gregory';
}

function likelyRegionOf(tag: string): string {
  const entries = LIKELY_REGIONS.split(' ').map((entry) => entry.split(':'));
  return entries.find(([start]) => `${tag}-`.startsWith(`${start!}-`))?.[1] ?? '';
}
