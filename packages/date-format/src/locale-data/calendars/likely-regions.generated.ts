// Written by `pnpm generate:locale-tables` from Unicode CLDR 48. © Unicode, Inc., Unicode License v3.

/** The likely regions of the languages for which that decides the calendar. The first that fits holds. */
export const LIKELY_REGIONS: string = 'uz-arab:AF th:TH sdh:IR ps:AF mzn:IR lrc:IR fa:IR bqi:IR az-arab:IR';
