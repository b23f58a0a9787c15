// For the other @x packages, which pin this one's exact version. No promise covers these names.
export { DATES_SHAPE } from './data/dates.js';
export { weekOf } from './data/week.js';
export { ZONES_SHAPE } from './data/zones.js';
