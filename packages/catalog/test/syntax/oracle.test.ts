import { replay } from '@x-tools/oracle';
import { bind } from './bind.js';

replay(
  'bean-validation',
  ({ pattern, keys, attributes, validatedValue }) =>
    bind('bean-validation', pattern, { keys, lenient: true })({ ...attributes, validatedValue }),
  { maxSkipped: 0.02 },
);

replay('nls', ({ pattern, args }) => bind('nls', pattern)(args), {
  refusals: { IllegalArgumentException: ['invalid-pattern'] },
});

replay(
  'printf-message',
  ({ locale, pattern, args: [text, integer, decimal, { millis }] }) =>
    bind('printf', pattern, { locale, timeZone: 'Asia/Tokyo' })([text, integer, decimal, new Date(millis)]),
  {
    refusals: {
      UnknownFormatConversionException: ['invalid-pattern'],
      MissingFormatWidthException: ['invalid-pattern'],
      IllegalFormatPrecisionException: ['invalid-pattern'],
      IllegalFormatFlagsException: ['invalid-pattern'],
      IllegalFormatArgumentIndexException: ['invalid-pattern'],
      IllegalFormatConversionException: ['ILLEGAL_CONVERSION', 'invalid-pattern'],
    },
    differences: [
      {
        reason: "Without a snapshot the signs are the host's, and Swiss groups differ between releases of CLDR",
        gives: ({ locale, expect }) =>
          locale === 'de-CH' ? expect.replaceAll?.('’', (1000).toLocaleString(locale)[1]) : undefined,
      },
    ],
    maxExcused: 0.05,
  },
);
