import { attempt, type Difference, refusal, replay } from '@x-tools/oracle';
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

const INVALID_DATE = refusal('INVALID_DATE');
const NO_DATE = 'Java takes NaN as a date in 1970, and a huge integer by its low 64 bits';
const isNoDate = (value: unknown) => Number.isNaN(value) || typeof value === 'bigint';

// Java has one exception for a bad pattern and for an argument of the wrong type.
const refusals = { IllegalArgumentException: ['PatternError', 'WRONG_TYPE', 'ARGUMENT_INDEX_TOO_LARGE'] };

const invalidDate: Difference = {
  reason: NO_DATE,
  gives: (c) => (isNoDate(c.args[0]) && c.pattern.includes('{0,date') ? INVALID_DATE : undefined),
};
const formatRules = { refusals, differences: [invalidDate], maxExcused: 0.02 };

const keptUnit: Difference = {
  reason: 'The JDK now and then keeps the unit after a carry, and shows 999.7 million as 1000M',
  gives: (c) => (/^-?999[5-9]/.test(c.value) ? c.rounded : undefined),
};
const narrowSpace: Difference = {
  reason: "The host's dates have a plain space before PM, as JDK 17's do, where later JDKs have a narrow one",
  gives: (c) => (c.zone ? c.expect.replaceAll?.('\u202f', ' ') : undefined),
};
const twoUnits: Difference = {
  reason: 'CLDR 48 joins two German units with a comma',
  gives: (c) => (c.pattern.includes('Unit') && c.value.length === 2 ? c.expect.replace(' und ', ', ') : undefined),
};
const typesRules = { differences: [keptUnit, narrowSpace, twoUnits], maxExcused: 0.08 };

describe('the class', () => {
  replay('message-format', (c) => new MessageFormat(c.pattern, c.locale).format(c.args), formatRules);

  replay(
    'message-types',
    (c) => new MessageFormat(c.pattern, c.locale, { types: javaTimeTypes }).format([typesValue(c)]),
    typesRules,
  );

  replay(
    'message-grammar',
    (c) => {
      const format = new MessageFormat(c.pattern, 'de-DE');
      return [format.toPattern(), attempt(() => format.format(c.args))];
    },
    { refusals: { ...refusals, ArrayIndexOutOfBoundsException: ['NO_CHOICES'] } },
  );

  replay(
    'message-parse',
    (c) => {
      const format = new MessageFormat(c.pattern, 'en-US');
      const position = new ParsePosition(c.start);
      const values = format.parse(c.text, position);
      return [values, position.getIndex(), position.getErrorIndex(), attempt(() => format.parse(c.text))];
    },
    {
      maxExcused: 0.01,
      differences: [{ reason: 'A time outside the range of Date is refused', gives: (c) => c.withinDate }],
    },
  );

  replay(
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
    {
      refusals,
      maxExcused: 0.05,
      differences: [
        {
          reason: NO_DATE,
          gives: (c) => (isNoDate(c.args[0]) ? [...c.expect.slice(0, 4), INVALID_DATE, INVALID_DATE] : undefined),
        },
      ],
    },
  );
});

describe('the function', () => {
  replay('message-format', (c) => compileMessage(c.pattern, { locale: c.locale, types })(c.args), formatRules);
  replay('message-types', (c) => compileMessage(c.pattern, { locale: c.locale, types })([typesValue(c)]), typesRules);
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
