// CLDR has few abbreviations in any one locale. Java writes those of the tz database, which are these zones' initials.
const ABBREVIATED =
  /European|Africa|Australian \w+ [SD]|^(Hong|India |Israel|Japan|Korea|China|Newf|New Z|British|Irish|Greenwich)/;

/** `Central European Standard Time` gives `CET`. A zone whose abbreviation is not its initials gives `undefined`. */
export function abbreviate(english: string): string | undefined {
  return ABBREVIATED.test(english)
    ? english.replace(/(European|Kong|West Africa) Standard/, '$1').replace(/[^A-Z]/g, '')
    : undefined;
}
