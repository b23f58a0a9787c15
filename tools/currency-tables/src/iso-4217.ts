// Facts of ISO 4217 that CLDR lacks or departs from. Java follows the standard, and the `currency` oracle suite checks them.

/** CLDR gives the digits in everyday use; these are the standard's minor units. -1 is its "not applicable". */
export const MINOR_UNITS: Readonly<Record<string, string>> = {
  0: 'BEF BYB GRD PTE ROL TPE',
  2: 'AFN ALL COP HUF IDR IRR KPW LAK LBP MGA MMK MRO PKR SLL SOS STD SYP TMM YER ZMK ZWD',
  3: 'IQD',
  '-1': 'XAG XAU XBA XBB XBC XBD XDR XFO XFU XPD XPT XSU XTS XUA XXX',
};

/** Withdrawn and very new codes, which CLDR has no number for. */
export const NUMERIC_CODES: string = `
  ADP020 AFA004 ATS040 AYM945 AZM031 BEF056 BGL100 BYB112 BYN933 CSD891 CYP196 DEM276 EEK233 ESP724 FIM246 FRF250
  GHC288 GRD300 GWP624 IEP372 ITL380 LUF442 LVL428 MGF450 MTL470 MZM508 NLG528 PTE620 ROL642 RUR810 SDD736 SIT705
  SKK703 SLE925 SRG740 SVC222 TMM795 TPE626 TRL792 USS998 VEB862 XAD396 XCG532 XFO000 XFU000 YUM891 ZMK894 ZWD716
  ZWG924 ZWL932 ZWN942 ZWR935`;

/** Where a country has two legal tenders the standard lists its own first; and two countries that are no more. */
export const REGION_CURRENCIES: Readonly<Record<string, string>> = {
  AN: 'ANG',
  AQ: 'XXX',
  CS: 'CSD',
  LS: 'LSL',
  SV: 'SVC',
};
