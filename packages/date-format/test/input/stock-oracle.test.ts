import { createDateParser } from '@x/date-format';
import { refusal, replay } from '@x-tools/oracle';

replay(
  'date-stock',
  ({ locale, dateStyle, timeStyle, text }) => {
    const styles = { dateStyle: dateStyle ?? undefined, timeStyle: timeStyle ?? undefined };
    return createDateParser({ locale, ...styles, timeZone: 'UTC', twoDigitYearStart: 0 })(text).getTime();
  },
  {
    maxExcused: 0.03,
    differences: [
      {
        reason: 'JDK 17 has 24 hours in Mexico and later CLDR 12, so a time without a.m. or p.m. may have two readings',
        gives: ({ locale, timeStyle }) => (locale === 'es-MX' && timeStyle ? refusal('EXPECTED_FIELD') : undefined),
      },
      {
        reason: 'A later CLDR spells October otherwise in Hindi, and only a snapshot has the old name',
        gives: ({ locale, text }) =>
          locale === 'hi-IN' && text.includes('अक्तू') ? refusal('EXPECTED_FIELD') : undefined,
      },
    ],
  },
);
