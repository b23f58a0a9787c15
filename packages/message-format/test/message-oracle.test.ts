import { attempt, replayLoosely, type LooseDifference } from '@x-tools/oracle';
import type { AttributedCharacterIterator } from '@x/attributed-string';
import { ChoiceFormat } from '@x/choice-format';
import { SimpleDateFormat } from '@x/date-format';
import { FieldPosition, ParsePosition, type Format } from '@x/format';
import { compileMessage, javaTimeTypes, MessageFormat } from '@x/message-format';
import { DecimalFormat } from '@x/number-format';
import { Temporal } from 'temporal-polyfill';
import { describe } from 'vitest';
import { types } from './all-types.js';

const typesValue = (c) => c.value ?? Temporal.Instant.fromEpochMilliseconds(c.millis).toZonedDateTimeISO(c.zone);

const invalidDate: LooseDifference = {
  reason: 'Java takes NaN as a date in 1970, and a huge integer by its low 64 bits',
  explains: (c, got) =>
    (Number.isNaN(c.args[0]) || typeof c.args[0] === 'bigint') && JSON.stringify(got).includes('INVALID_DATE'),
};

const keptUnit: LooseDifference = {
  reason: 'The JDK now and then keeps the unit after a carry, and shows 999.7 million as 1000M',
  explains: (c, got) =>
    /compact/i.test(c.pattern) && /^-?999/.test(c.value) && /\b1\.?000\D/.test(c.expect) && /\b1\D/.test(`${got}`),
};

describe('the class', () => {
  replayLoosely('message-format', (c) => new MessageFormat(c.pattern, c.locale).format(c.args), [invalidDate]);

  replayLoosely(
    'message-types',
    (c) => new MessageFormat(c.pattern, c.locale, { types: javaTimeTypes }).format([typesValue(c)]),
    [keptUnit],
  );

  replayLoosely('message-grammar', (c) => {
    const format = new MessageFormat(c.pattern, 'de-DE');
    return [format.toPattern(), attempt(() => format.format(c.args))];
  });

  replayLoosely(
    'message-parse',
    (c) => {
      const format = new MessageFormat(c.pattern, 'en-US');
      const position = new ParsePosition(c.start);
      const values = format.parse(c.text, position);
      return [values, position.getIndex(), position.getErrorIndex(), attempt(() => format.parse(c.text))];
    },
    [
      {
        reason:
          'An integer-only number ends at the decimal separator, as from JDK 24, and not at a stray comma before it',
        explains: (c) => c.pattern.includes('integer') && /,\./.test(c.text),
      },
      {
        reason: 'A time outside the range of Date is refused',
        explains: (c, [values, , errorIndex]) =>
          !values &&
          c.pattern.includes(',date,') &&
          /^-?\d{6,}-\d+-\d|^-?\d+-\d{7,}-\d|^-?\d+-\d+-\d{8}/.test(c.text.slice(errorIndex).trimStart()),
      },
    ],
  );

  replayLoosely(
    'message-object',
    (c) => {
      const format = new MessageFormat(c.pattern, 'en-US');
      const original = format.clone();
      for (const [method, specs, index] of c.steps) {
        if (method === 'setLocale') format.setLocale('de-DE');
        else if (index === undefined) format[method](specs.map(create));
        else format[method](index, create(specs[0]));
      }
      const position = new FieldPosition(MessageFormat.Field.ARGUMENT);
      return [
        format.getFormats().map(kindOf),
        format.getFormatsByArgumentIndex().map(kindOf),
        format.equals(original),
        format.hashCode(),
        attempt(() => [format.format(c.args, position), position.getBeginIndex(), position.getEndIndex()]),
        attempt(() => attributesOf(format.formatToCharacterIterator(c.args))),
      ];
    },
    [invalidDate],
  );
});

describe('the function', () => {
  replayLoosely('message-format', (c) => compileMessage(c.pattern, { locale: c.locale, types })(c.args), [invalidDate]);
  replayLoosely('message-types', (c) => compileMessage(c.pattern, { locale: c.locale, types })([typesValue(c)]), [
    keptUnit,
  ]);
});

function create(spec: string | null): Format | null {
  if (spec === null) return null;
  if (spec.includes('#')) return new ChoiceFormat(spec);
  return spec === 'HH' ? new SimpleDateFormat(spec) : new DecimalFormat(spec);
}

function kindOf(format: Format | null): string | null {
  return format && format.constructor.name;
}

/** The twin of `Messages.attributes`. */
function attributesOf(text: AttributedCharacterIterator): string {
  return Array.from({ length: text.getEndIndex() }, (_, index) => {
    const unit = text.setIndex(index);
    const names = [...text.getAttributes()].map(([key, value]) => (value === key ? key.getName() : `#${value}`));
    return unit + names.sort().join(',');
  }).join('|');
}
