import { type DataReader, defineDomain } from '@x/locale';
import type { DatesData } from './dates.js';

/** `null` where `readDates` would give the host's data. */
export const readRecordedDates: DataReader<DatesData | null> = /* @__PURE__ */ defineDomain('dates', () => null);
