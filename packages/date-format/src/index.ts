export type {
  CalendarData,
  DateNames,
  DatesData,
  DateStyle,
  DayPeriod,
  StockPatterns,
  WeekData,
} from './data/dates.js';
export type { ZoneNames, ZoneNameSet, ZonesData } from './data/zones.js';
export type { TimeZoneLike } from './zone/zone.js';
