// CLDR has few abbreviations in any one locale. Java writes those of the tz database, which for some zones are the
// initials of the English name.

const BY_REGION = /European|Africa|Australian \w+ (Standard|Daylight)/;
const BY_COUNTRY = /^(Hong Kong|India|Israel|Japan|Korean?|China|Newfoundland|New Zealand|British|Irish|Greenwich) /;
/** In these, `Standard` has no initial: `CET`, `HKT`, `WAT`. */
const SILENT_STANDARD = /(European|Hong Kong|West Africa) Standard/;

/** `Central European Standard Time` gives `CET`. A zone whose abbreviation is not its initials gives `undefined`. */
export function abbreviate(english: string): string | undefined {
  if (!BY_REGION.test(english) && !BY_COUNTRY.test(english)) return undefined;
  return english.replace(SILENT_STANDARD, '$1').replace(/[^A-Z]/g, '');
}
