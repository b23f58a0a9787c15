import { memoize } from '@x/base';
import { resolveTag } from '@x/locale';
import { BUDDHIST } from '../../arithmetic/calendars/buddhist.js';
import { JAPANESE } from '../../arithmetic/calendars/japanese.js';
import { MINGUO } from '../../arithmetic/calendars/minguo.js';
import { PERSIAN } from '../../arithmetic/calendars/persian.js';
import type { CalendarSystem } from '../../arithmetic/calendars/system.js';
import { UMM_AL_QURA } from '../../arithmetic/calendars/umm-al-qura.js';
import { preferredCalendarOf } from '../../locale-data/calendars/preferred.js';
import { type PatternOptions, showsDate } from '../../patterns/options.js';

/** An ICU message learns its locale at run time, and so needs them all. */
const SYSTEMS = [BUDDHIST, JAPANESE, MINGUO, PERSIAN, UMM_AL_QURA];

/** ICU's calendar for a format; `undefined` where the Gregorian one serves. */
export function icuSystemFor(options: PatternOptions): CalendarSystem | undefined {
  const id = preferredCalendarOf(resolveTag(options.locale));
  if (id === 'gregory' || id === 'iso8601' || !showsDate(options)) return undefined;
  return findSystem(id) ?? undefined;
}

/** A message's locale may come from a request, so a calendar that is missing is no reason to throw. It is said once. */
const findSystem = /* @__PURE__ */ memoize((id: string): CalendarSystem | null => {
  const system = SYSTEMS.find((each) => each.id === id);
  if (!system) console.warn(`There is no calendar ${id}, so ICU messages that ask for it have Gregorian dates`);
  return system ?? null;
});
