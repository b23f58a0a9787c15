import { FieldPosition, ParsePosition } from '@x/format';
import { registerLocaleData } from '@x/locale';
import {
  CurrencyAmount,
  Measure,
  MeasureFormat,
  MeasureUnit,
  TimeUnitAmount,
  TimeUnitFormat,
  unitType,
} from '@x/measure-format';
import { numberType } from '@x/message-format';
import { compileIcuMessage } from '@x/message-format/icu';
import { DecimalFormat, DecimalFormatSymbols, NumberFormat } from '@x/number-format';
import { attempt, type Case, replay } from '@x-tools/oracle';
import de from '@x/locale-data/units/de';
import en from '@x/locale-data/units/en';
import fr from '@x/locale-data/units/fr';
import ja from '@x/locale-data/units/ja';
import pl from '@x/locale-data/units/pl';
import ru from '@x/locale-data/units/ru';

registerLocaleData(de, en, fr, ja, pl, ru);

function run({ locale, width, pattern, name, amount, measures, per }: Case) {
  const numbers = pattern ? new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(locale)) : undefined;
  const format = MeasureFormat.getInstance(locale, width, numbers);
  if (name) return format.getUnitDisplayName(MeasureUnit.forIdentifier(name));
  if (amount) {
    const [money, value] = [MeasureFormat.getCurrencyFormat(locale), new CurrencyAmount(...amount)];
    const parsed = money.parseObject(money.format(value));
    return [format.format(value), money.format(value), parsed.getCurrency().getCurrencyCode()];
  }
  const values = measures.map(([number, unit]) => new Measure(number, MeasureUnit.forIdentifier(unit)));
  if (per) return format.formatMeasurePerUnit(values[0], MeasureUnit.forIdentifier(per));
  if (width === 'NUMERIC') return format.formatMeasures(...values);
  const position = new FieldPosition(NumberFormat.Field.INTEGER);
  return [format.format(values, position), position.getBeginIndex(), position.getEndIndex()];
}

/** By locale: texts of ICU4J's CLDR 42, what CLDR 48 has for them, and the widths if they matter. */
const RENAMED = {
  'de-DE': [
    [/\sStd\./g, 'h'],
    [/^1 (?=Ki(bib|B)yte)/, '1\u00a0'],
  ],
  'fr-FR': [[/(?<=\d)m\/s/, '\u202fm/s']],
  pl: [
    // CLDR 48 has no space before it in the plural form of fractions alone.
    [/(?<=,\d+)\skm\/godz\./, 'km/h', /NARROW|NUMERIC/],
    ['km/godz.', 'km/h'],
    ['st. C', '°C'],
  ],
};

replay('measure', run, {
  maxExcused: 0.02,
  differences: [
    {
      reason: 'A later CLDR has another name for the unit',
      gives: ({ locale, width, expect }) => {
        const renamed = RENAMED[locale]?.find(([old, , widths = /./]) => widths.test(width) && `${expect}`.match(old));
        if (!renamed) return undefined;
        const rename = (text) => text.replace(renamed[0], renamed[1]);
        return Array.isArray(expect) ? expect.with(0, rename(expect[0])) : rename(expect);
      },
    },
  ],
});

function runUnit({ unit: identifier, prefix, power, width, pattern, number }: Case) {
  const unit = MeasureUnit.forIdentifier(identifier);
  if (width) {
    const numbers = pattern ? new DecimalFormat(pattern, DecimalFormatSymbols.getInstance('en-US')) : undefined;
    return MeasureFormat.getInstance('en-US', width, numbers).format(new Measure(number, unit));
  }
  return [
    unit.getIdentifier(),
    unit.getComplexity(),
    unit.splitToSingleUnits().map((single) => single.getIdentifier()),
    attempt(() => [unit.getPrefix(), unit.getDimensionality()]),
    attempt(() => unit.withPrefix(prefix).getIdentifier()),
    attempt(() => unit.withDimensionality(power).getIdentifier()),
  ];
}

const withSign = (text: string, number: number) => (number < 0 && text.startsWith('0') ? `-${text}` : text);
const withSingular = (text: string) => text.replace(/\b1 feet/, '1 foot').replace(/(?<![\d,.])(1 [a-z ]+)s\b/g, '$1');

replay('measure-unit', runUnit, {
  refusals: { IllegalIcuArgumentException: ['UNKNOWN_UNIT'], IllegalArgumentException: ['UNKNOWN_UNIT'] },
  maxExcused: 0.08,
  differences: [
    {
      reason: 'ICU4J loses the sign when the first unit of a mixed one has the amount 0',
      gives: ({ number, expect }) => (typeof expect === 'string' ? withSign(expect, number) : undefined),
    },
    {
      reason: "ICU4J gives the whole 1 of a mixed unit the plural of the caller's 01.00",
      gives: ({ pattern, number, expect }) =>
        typeof expect === 'string' && pattern === '00.00' ? withSign(withSingular(expect), number) : undefined,
    },
  ],
});

replay('time-unit', ({ locale, style, unit, number, tail }) => {
  const text = new TimeUnitFormat(locale, style).format(new TimeUnitAmount(number, MeasureUnit.forIdentifier(unit)));
  const position = new ParsePosition(0);
  const read = new TimeUnitFormat(locale).parseObject(text + tail, position);
  return [text, read.getNumber(), read.getTimeUnit().getSubtype(), position.getIndex()];
});

function runSkeleton({ locale, pattern, number }) {
  const types = { number: numberType, unit: unitType };
  return compileIcuMessage(pattern, { locale, types })({ 0: number });
}

replay('unit-skeleton', runSkeleton, {
  maxExcused: 0.02,
  differences: [
    {
      reason: "ICU4J gives the whole 1 of a mixed unit the plural of the smallest unit's digits",
      gives: ({ pattern, expect }) =>
        pattern.includes('-and-') && typeof expect === 'string' ? withSingular(expect) : undefined,
    },
  ],
});
