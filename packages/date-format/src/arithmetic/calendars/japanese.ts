import { PROLEPTIC, splitDay } from '../days.js';
import { JAPANESE_ERAS } from '../fields/eras.js';
import { withGregorianMonths } from './gregorian-months.js';
import type { CalendarSystem, Era } from './system.js';

/** As in java.util, all time before Meiji is one era, with the Gregorian years. */
function japaneseEras(): Era[] {
  const modern = JAPANESE_ERAS.map((firstDay) => ({ firstDay, firstYear: splitDay(firstDay, PROLEPTIC).year }));
  return [{ firstDay: -Infinity, firstYear: 1, isCommonEra: true }, ...modern];
}

/** The Japanese imperial calendar. */
export const JAPANESE: CalendarSystem = /* @__PURE__ */ withGregorianMonths(0, {
  id: 'japanese',
  eras: /* @__PURE__ */ japaneseEras(),
  hasShortYears: true,
});
