import { withGregorianMonths } from './gregorian-months.js';
import type { CalendarSystem } from './system.js';

/** 1 January 1912, the first day of the year 1. */
const FOUNDING_DAY = -21_185;

/** The calendar of the Republic of China, as used in Taiwan. */
export const MINGUO: CalendarSystem = /* @__PURE__ */ withGregorianMonths(-1911, {
  id: 'roc',
  eras: [
    { firstDay: Number.NEGATIVE_INFINITY, firstYear: 0, countsBack: true },
    { firstDay: FOUNDING_DAY, firstYear: 1 },
  ],
  hasShortYears: true,
});
