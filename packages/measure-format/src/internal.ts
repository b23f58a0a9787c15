// For the other @x packages, which pin this one's exact version. No promise covers these names.
export { unitsFromIntl } from './data/from-intl.js';
