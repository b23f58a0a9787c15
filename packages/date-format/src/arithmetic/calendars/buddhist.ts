import { BUDDHIST_YEARS_AHEAD } from '../fields/eras.js';
import { withGregorianMonths } from './gregorian-months.js';
import { type CalendarSystem, ONE_ERA } from './system.js';

/** Thailand's calendar. */
export const BUDDHIST: CalendarSystem = /* @__PURE__ */ withGregorianMonths(BUDDHIST_YEARS_AHEAD, {
  id: 'buddhist',
  eras: ONE_ERA,
});
