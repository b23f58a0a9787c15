// The calendars that createDateFormatter and createDateParser take as an option. Each brings the code that only such
// calendars need, so that a bundle without one has none of it.
import { rangeError } from '@x/base';
import { MINGUO } from '../arithmetic/calendars/minguo.js';
import { PERSIAN } from '../arithmetic/calendars/persian.js';
import type { CalendarSystem } from '../arithmetic/calendars/system.js';
import { UMM_AL_QURA } from '../arithmetic/calendars/umm-al-qura.js';
import { readCalendar } from '../locale-data/calendars/read-calendar.js';
import { resolveSystemOptions } from '../patterns/system-options.js';
import type { DateCalendar } from './calendar-option.js';
import { formatterInSystem } from './system-formatter.js';

function toDateCalendar(system: CalendarSystem): DateCalendar {
  const refusePartial = (): never => {
    throw rangeError(
      `A date without its year or its day has no counterpart in the calendar ${system.id}`,
      'MISSING_FIELD',
    );
  };
  return {
    id: system.id,
    system,
    resolveOptions: (options) => resolveSystemOptions(system, options),
    readData: (tag, data) => readCalendar(tag, system, data),
    createFormatter: (options) => formatterInSystem(system, options, refusePartial),
  };
}

/** For `-u-ca-persian`: the solar Hijri calendar of Iran and Afghanistan. */
export const persianCalendar: DateCalendar = /* @__PURE__ */ toDateCalendar(PERSIAN);

/** For `-u-ca-roc`: the calendar of the Republic of China, as used in Taiwan. */
export const minguoCalendar: DateCalendar = /* @__PURE__ */ toDateCalendar(MINGUO);

/** For `-u-ca-islamic-umalqura`: the lunar Hijri calendar of Saudi Arabia. */
export const ummAlQuraCalendar: DateCalendar = /* @__PURE__ */ toDateCalendar(UMM_AL_QURA);
