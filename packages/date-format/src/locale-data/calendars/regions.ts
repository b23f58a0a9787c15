/** Where ICU4J 72 prefers another calendar to the Gregorian. CLDR 48 no longer does so in Saudi Arabia. */
export const CALENDARS_BY_REGION: Readonly<Partial<Record<string, string>>> = {
  AF: 'persian',
  IR: 'persian',
  SA: 'islamic-umalqura',
  TH: 'buddhist',
};
