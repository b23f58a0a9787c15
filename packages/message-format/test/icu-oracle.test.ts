import { agreesLoosely, attempt, isRefusal, replayLoosely, type LooseDifference } from '@x-tools/oracle';
import { ParsePosition } from '@x/format';
import { compileIcuMessage, IcuMessageFormat } from '@x/message-format/icu';
import { DecimalFormat, DecimalFormatSymbols } from '@x/number-format';
import { describe } from 'vitest';
import { types } from './all-types.js';

const codeOf = (got: unknown) => (got as { throws?: string }).throws;
const sameBut = (ignored: RegExp, { expect }, got) => expect.replace?.(ignored, '') === `${got}`.replace(ignored, '');

const differences: LooseDifference[] = [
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

const percentAsUnit: LooseDifference = {
  reason: 'With a compact notation or a full name, ICU writes percent as a unit of measure',
  explains: (c, got) =>
    /[: ](percent|permille|%)/.test(c.pattern) &&
    (c.pattern.includes('full-name')
      ? codeOf(got) === 'UNSUPPORTED_STYLE'
      : /[: ](compact|K)/.test(c.pattern) &&
        sameBut(c.pattern.includes('iso-code') ? /[\s%‰\p{L}]/gu : /[\s%‰]/g, c, got)),
};

const noDigit: LooseDifference = {
  reason: 'Where no digit leads, ICU drops the space after a currency, and may write a point alone',
  explains: (c, got) =>
    Number.isNaN(c.value)
      ? c.pattern.includes('currency/') && sameBut(c.pattern.includes('full-name') ? /\p{L}/gu : /\s/g, c, got)
      : /integer-width\/\*[ }]/.test(c.pattern) && sameBut(/\s|(?<!\p{Nd})[0०](?=[.,])/gu, c, got),
};

const SOUND_STYLES = ['', 'integer', 'percent', '0.00', "'#'#,##0.0"];

describe('the class', () => {
  replayLoosely('icu-message', (c) => new IcuMessageFormat(c.pattern, c.locale).format(c.args), differences);
  replayLoosely('icu-skeleton', (c) => new IcuMessageFormat(c.pattern, c.locale).format({ v: c.value }), [
    percentAsUnit,
    noDigit,
  ]);
});

describe('the function', () => {
  replayLoosely('icu-message', (c) => compileIcuMessage(c.pattern, { locale: c.locale, types })(c.args), differences);
});

/** A difference in what `parseToMap` gives, and in nothing else. */
const readsOtherwise = (reason: string, holds): LooseDifference => ({
  reason,
  explains: (c, got) => agreesLoosely(got.slice(0, 3), c.expect.slice(0, 3)) && holds(c, got[3]),
});

replayLoosely(
  'icu-object',
  ({ pattern, n, isSet, text }) => {
    const format = new IcuMessageFormat(pattern, 'en-US', { timeZone: 'UTC' });
    if (isSet)
      format.setFormatByArgumentName('n', new DecimalFormat("'#'0.0", DecimalFormatSymbols.getInstance('en-US')));
    const read = () => {
      const position = new ParsePosition(0);
      const values = format.parseToMap(text, position);
      return values
        ? [position.getIndex(), [...values.keys()].sort().map((name) => [name, values.get(name)])]
        : position.getErrorIndex();
    };
    return [
      `[${[...format.getArgumentNames()].sort().join(', ')}]`,
      format.usesNamedArguments(),
      format.format({ s: 'a', 0: 'b c', n, 1: 0.5, d: new Date(86_400_000) }),
      attempt(read),
    ];
  },
  [
    readsOtherwise(
      'A message that cannot be read is refused at once; ICU4J first reads up to that place',
      (c, ours) =>
        codeOf(ours) === 'CANNOT_PARSE' && /plural|select/.test(c.pattern) && typeof c.expect[3] === 'number',
    ),
    readsOtherwise(
      'A literal fails at its start; ICU4J begins a new one after a doubled apostrophe',
      (c, ours) => ours === 0 && c.expect[3] === 3 && c.pattern.startsWith("it''"),
    ),
    readsOtherwise(
      "Numbers and dates are read by Java's formats, which are stricter than ICU's about damaged or abutting ones",
      (c) => /number|date/.test(c.pattern) && (c.text !== c.expect[2] || c.pattern.includes('}{')),
    ),
  ],
);
