import { isRefusal, replay, type Difference } from '@x-tools/oracle';
import { compileIcuMessage, IcuMessageFormat } from '@x/message-format/icu';
import { describe } from 'vitest';
import { types } from './all-types.js';

const codeOf = (got: unknown) => (got as { throws?: string }).throws;

const differences: Difference[] = [
  {
    reason: 'ICU4J takes any beginning of "other" as proof that there is such a branch',
    explains: (c, got) => codeOf(got) === 'MISSING_OTHER' && /\b(o|ot|oth|othe)\s*\{/.test(c.pattern),
  },
  {
    reason: "A number pattern is read by Java's grammar, which differs from ICU's on stray symbols",
    explains: (c, got) =>
      [...c.pattern.matchAll(/number\s*,([^}]*)/gi)].some(([, style]) => !SOUND_STYLES.includes(style.trim())) &&
      (isRefusal(got) || isRefusal(c.expect)),
  },
];

const SOUND_STYLES = ['', 'integer', 'percent', '0.00', "'#'#,##0.0"];

describe('the class', () => {
  replay('icu-message', (c) => new IcuMessageFormat(c.pattern, c.locale).format(c.args), differences);
  replay('icu-skeleton', (c) => new IcuMessageFormat(c.pattern, c.locale).format({ v: c.value }));
});

describe('the function', () => {
  replay('icu-message', (c) => compileIcuMessage(c.pattern, { locale: c.locale, types })(c.args), differences);
});
