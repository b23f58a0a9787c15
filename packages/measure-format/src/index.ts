export type { PluralPatterns, UnitPatterns, UnitsData, WidthPatterns } from './data/units-data.js';
