// Written by `pnpm generate:locale-tables` from Unicode CLDR 48. © Unicode, Inc., Unicode License v3.

/** The regions whose week starts on Friday. Where no list has a region, it starts on Monday. */
export const FRIDAY_FIRST: string = 'MV';

/** The regions whose week starts on Saturday. */
export const SATURDAY_FIRST: string = 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY';

/** The regions whose week starts on Sunday. */
export const SUNDAY_FIRST: string =
  'AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN IS JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE' +
  ' PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW';

/** The regions where week 1 has at least four days of the year. Elsewhere one will do. */
export const FOUR_DAYS_IN_FIRST_WEEK: string =
  'AD AN AT AX BE BG CH CZ DE DK EE ES FI FJ FO FR GB GF GG GI GP GR HU IE IM IS IT JE LI LT LU MC MQ NL NO PL PT' +
  ' RE RU SE SJ SK SM VA';
