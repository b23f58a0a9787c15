import { type DataReader, defineDomain } from '@x/locale';
import { unitsFromIntl } from './from-intl.js';
import { type UnitsData } from './units-data.js';

export const readUnits: DataReader<UnitsData> = /* @__PURE__ */ defineDomain('units', unitsFromIntl);
