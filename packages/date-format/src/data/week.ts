import { keywordOf, regionOf } from '@x/locale/internal';
import type { WeekRules } from '../calendar/rules.js';
import type { DatesData } from './dates.js';

// The regions of CLDR 48's weekData, which Intl no longer reveals in full. Others start on Monday, with one minimal day.
// As in Java, a locale with no region (ZZ) starts on Sunday, whatever its language.
const SUNDAY =
  /a[gs]|b[drstwz]|c[ao]|d[mo]|et|g[tu]|h[kn]|i[dlns]|j[mp]|k[ehr]|la|m[hmotxz]|n[ip]|p[aehkrty]|s[agv]|t[htw]|u[ms]|v[ei]|ws|ye|z[awz]/i;
const SATURDAY = /af|bh|d[jz]|eg|i[qr]|jo|kw|ly|om|qa|s[dy]/i;
const FOUR_DAYS =
  /a[dntx]|b[eg]|c[hz]|d[ek]|e[es]|f[ijor]|g[bfgipr]|hu|i[emst]|je|l[itu]|m[cq]|n[lo]|p[lt]|r[eu]|s[ejkm]|va/i;

/** The week rules of a tag from `resolveTag`. `dates` is that tag's data, whose rules win over the table. */
export function weekOf(tag: string, dates: DatesData): WeekRules {
  const region = regionOf(tag) || 'ZZ';
  const {
    firstDayOfWeek = SUNDAY.test(region) ? 1 : SATURDAY.test(region) ? 7 : region === 'MV' ? 6 : 2,
    minimalDaysInFirstWeek = FOUR_DAYS.test(region) ? 4 : 1,
  } = dates.weeks?.[region] ?? {};
  const chosen = 'sun mon tue wed thu fri sat'.split(' ').indexOf(keywordOf(tag, 'fw')!) + 1;
  return { firstDay: chosen || firstDayOfWeek, minimalDays: minimalDaysInFirstWeek };
}
