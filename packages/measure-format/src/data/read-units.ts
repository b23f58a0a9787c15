import { type DataReader, defineDomain } from '@x/locale/internal';
import { unitsFromIntl } from './from-intl.js';
import { UNITS_SHAPE, type UnitsData } from './units-data.js';

export const readUnits: DataReader<UnitsData> = /* @__PURE__ */ defineDomain('units', UNITS_SHAPE, unitsFromIntl);
