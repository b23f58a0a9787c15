import { keywordOf, regionOf } from '@x/locale';
import type { WeekRules } from '../../arithmetic/fields/rules.js';
import type { DatesData } from './dates.js';
import { FOUR_DAYS_IN_FIRST_WEEK, FRIDAY_FIRST, SATURDAY_FIRST, SUNDAY_FIRST } from './week.generated.js';

// As in Calendar.
const SUNDAY = 1;
const MONDAY = 2;
const FRIDAY = 6;
const SATURDAY = 7;

/** The values of the `fw` keyword, from Sunday. */
const DAY_KEYWORDS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];
const NO_REGION = 'ZZ';

/** The week rules of a tag from `resolveTag`. `dates` is that tag's data, whose rules win over the table. */
export function weekOf(tag: string, dates: DatesData): WeekRules {
  const region = regionOf(tag) || NO_REGION;
  const recorded = dates.weeks?.[region];
  const askedDay = DAY_KEYWORDS.indexOf(keywordOf(tag, 'fw') ?? '') + 1;
  return {
    firstDay: askedDay || (recorded?.firstDayOfWeek ?? firstDayIn(region)),
    minimalDays: recorded?.minimalDaysInFirstWeek ?? (FOUR_DAYS_IN_FIRST_WEEK.includes(region) ? 4 : 1),
  };
}

function firstDayIn(region: string): number {
  // As in Java, a locale with no region starts on Sunday, whatever its language.
  if (region === NO_REGION || SUNDAY_FIRST.includes(region)) return SUNDAY;
  if (SATURDAY_FIRST.includes(region)) return SATURDAY;
  return FRIDAY_FIRST.includes(region) ? FRIDAY : MONDAY;
}
