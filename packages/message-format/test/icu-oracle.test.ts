import { isRefusal, replay, type Difference } from '@x-tools/oracle';
import { compileIcuMessage, IcuMessageFormat } from '@x/message-format/icu';
import { describe } from 'vitest';
import { types } from './all-types.js';

const codeOf = (got: unknown) => (got as { throws?: string }).throws;
const sameBut = (ignored: RegExp, { expect }, got) => expect.replace?.(ignored, '') === `${got}`.replace(ignored, '');

const differences: Difference[] = [
  {
    reason: 'ICU4J takes any beginning of "other" as proof that there is such a branch',
    explains: (c, got) => codeOf(got) === 'MISSING_OTHER' && /\b(o|ot|oth|othe)\s*\{/.test(c.pattern),
  },
  {
    reason: "A number pattern is read by Java's grammar, which differs from ICU's on stray symbols",
    explains: (c, got) =>
      [...c.pattern.matchAll(/number\s*,([^}]*)/gi)].some(([, style]) => !SOUND_STYLES.includes(style.trim())) &&
      (isRefusal(got) || isRefusal(c.expect) || /#,#*,|#,##0,/.test(c.pattern)),
  },
  {
    reason: "A date pattern has SimpleDateFormat's letters, and ICU has more",
    explains: (c, got) => codeOf(got) === 'UNKNOWN_PATTERN_LETTER' && /(date,|time,)[^}]*x/.test(c.pattern),
  },
  {
    reason: "ICU4J's plural rules see only the last 18 digits, so that 10^21 is zero to them",
    explains: (c, got) => c.args.n >= 1e18 && /plural|selectordinal/i.test(c.pattern) && !isRefusal(got),
  },
];

const percentAsUnit: Difference = {
  reason: 'With a compact notation or a full name, ICU writes percent as a unit of measure',
  explains: (c, got) =>
    /[: ](percent|permille|%)/.test(c.pattern) &&
    (c.pattern.includes('full-name')
      ? codeOf(got) === 'UNSUPPORTED_STYLE'
      : /[: ](compact|K)/.test(c.pattern) &&
        sameBut(c.pattern.includes('iso-code') ? /[\s%‰\p{L}]/gu : /[\s%‰]/g, c, got)),
};

const noDigit: Difference = {
  reason: 'Where no digit leads, ICU drops the space after a currency, and may write a point alone',
  explains: (c, got) =>
    Number.isNaN(c.value)
      ? c.pattern.includes('currency/') && sameBut(c.pattern.includes('full-name') ? /\p{L}/gu : /\s/g, c, got)
      : /integer-width\/\*[ }]/.test(c.pattern) && sameBut(/\s|(?<!\p{Nd})[0०](?=[.,])/gu, c, got),
};

const SOUND_STYLES = ['', 'integer', 'percent', '0.00', "'#'#,##0.0"];

describe('the class', () => {
  replay('icu-message', (c) => new IcuMessageFormat(c.pattern, c.locale).format(c.args), differences);
  replay('icu-skeleton', (c) => new IcuMessageFormat(c.pattern, c.locale).format({ v: c.value }), [
    percentAsUnit,
    noDigit,
  ]);
});

describe('the function', () => {
  replay('icu-message', (c) => compileIcuMessage(c.pattern, { locale: c.locale, types })(c.args), differences);
});
