import { withGregorianMonths } from './gregorian-months.js';
import type { CalendarSystem } from './system.js';

/** 1 January AD 1, in the Gregorian calendar. */
const FIRST_COMMON_DAY = -719_162;

/** For java.time's ISO chronology. The other formats have the Gregorian calendar built in. */
export const GREGORIAN: CalendarSystem = /* @__PURE__ */ withGregorianMonths(0, {
  id: 'iso8601',
  eras: [
    { firstDay: Number.NEGATIVE_INFINITY, firstYear: 0, countsBack: true },
    { firstDay: FIRST_COMMON_DAY, firstYear: 1, isCommonEra: true },
  ],
});
