import { FieldPosition } from '@x/format';
import { registerLocaleData } from '@x/locale';
import { CurrencyAmount, Measure, MeasureFormat, MeasureUnit } from '@x/measure-format';
import { DecimalFormat, DecimalFormatSymbols, NumberFormat } from '@x/number-format';
import { attempt, type Case, replayLoosely } from '@x-tools/oracle';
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

/** By locale: texts of ICU4J's CLDR 42, and what CLDR 48 has for them. */
const RENAMED = {
  'de-DE': [[/\sStd\./g, 'h']],
  'fr-FR': [[/(?<=\d)m\/s/, '\u202fm/s']],
  pl: [
    ['km/godz.', 'km/h'],
    [/\skm\/godz\./, 'km/h'],
    ['st. C', '°C'],
  ],
};

replayLoosely('measure', run, [
  {
    reason: 'A later CLDR has another name for the unit',
    explains: ({ locale, expect }, got) =>
      typeof expect === 'string' && !!RENAMED[locale]?.some(([old, now]) => expect.replace(old, now) === got),
  },
]);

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

replayLoosely('measure-unit', runUnit, [
  {
    reason: 'ICU4J loses the sign when the first unit of a mixed one has the amount 0',
    explains: ({ number, expect }, got) => typeof expect === 'string' && got === withSign(expect, number),
  },
  {
    reason: "ICU4J gives the whole 1 of a mixed unit the plural of the caller's 01.00",
    explains: ({ pattern, number, expect }, got) =>
      typeof expect === 'string' && pattern === '00.00' && got === withSign(withSingular(expect), number),
  },
]);
