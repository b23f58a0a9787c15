import { keywordOf, regionOf } from '@x/locale/internal';
import type { DatesData, WeekData } from './dates.js';

// CLDR 48's weekData, which Intl no longer reveals in full. Other regions start on Monday, with one minimal day.
const SUNDAY =
  'AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN IS JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE PH ' +
  'PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW';
const SATURDAY = 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY';
const FOUR_DAYS =
  'AD AN AT AX BE BG CH CZ DE DK EE ES FI FJ FO FR GB GF GG GI GP GR HU IE IM IS IT JE LI LT LU MC MQ NL NO PL PT RE ' +
  'RU SE SJ SK SM VA';

/** The week rules of a tag from `resolveTag`. `dates` is that tag's data, whose rules win over the table. */
export function weekOf(tag: string, dates?: Pick<DatesData, 'weeks'>): WeekData {
  const region = regionOf(tag) || 'ZZ';
  const week = dates?.weeks?.[region] ?? {
    // Java starts the week on Sunday in a locale with no region, whatever its language.
    firstDayOfWeek: `ZZ ${SUNDAY}`.includes(region) ? 1 : SATURDAY.includes(region) ? 7 : region === 'MV' ? 6 : 2,
    minimalDaysInFirstWeek: FOUR_DAYS.includes(region) ? 4 : 1,
  };
  const chosen = 'sun mon tue wed thu fri sat'.split(' ').indexOf(keywordOf(tag, 'fw')!) + 1;
  return chosen ? { ...week, firstDayOfWeek: chosen } : week;
}
