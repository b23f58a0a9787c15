import { ChoiceFormat } from '@x/choice-format';
import { MeasureUnit } from '@x/measure-format';
import {
  CompactNumberFormat,
  createNumberFormatter,
  createNumberParser,
  DecimalFormat,
  DecimalFormatSymbols,
  NumberFormat,
  NumericShaper,
  overrideCurrencies,
} from '@x/number-format';
import { sprintf } from '@x/printf';
import { type Cases, refusing, repeating, series } from './case.js';

const symbols = new DecimalFormatSymbols('en');
const decimal = new DecimalFormat('#,##0.###', symbols);
const strict = decimal.clone();
strict.setStrict(true);
const typed = createNumberParser({ locale: 'en' });
const typedEuros = createNumberParser({ locale: 'fr', style: 'currency', currency: 'EUR' });

function roundTrip(pattern: string): unknown {
  const format = new DecimalFormat(pattern, symbols);
  return [format.parse(format.format(1)), format.formatToParts(1), format.toLocalizedPattern()];
}

export const numberCases: Cases = {
  'number pattern: letters': repeating('x', (text) => roundTrip(`${text}0`)),
  'number pattern: quotes': repeating("'#'''", (text) => roundTrip(`${text}0`)),
  'number pattern: symbols': repeating('-¤ ', (text) => roundTrip(`${text}0`)),
  'number pattern: digits and groups': repeating('#,', (text) => createNumberFormatter({ pattern: `${text}0` })(1)),
  'number pattern: localized': repeating("x'y'", (text) => decimal.clone().applyLocalizedPattern(`${text}0`)),
  'number pattern: compact': repeating("x'y'", (text) => new CompactNumberFormat('0', symbols, [`0${text}`]).format(1)),
  'number pattern: plural rules': repeating('i = 1 or ', (text) =>
    new CompactNumberFormat('0', symbols, ['0x'], `one:${text}i = 2`).format(2),
  ),
  'number pattern: spaces in a plural rule': refusing(' ', (text) =>
    new CompactNumberFormat('0', symbols, ['0x'], `one:i${text}x`).format(2),
  ),
  'number format: a long fraction': repeating('9', (text) => decimal.format(`0.${text}`)),
  'number format: zeros': repeating('0', (text) => decimal.format(`0.1${text}1`)),
  'number format: no decimal': refusing('1', (text) => decimal.format(`${text}x`)),
  'number parse: digits': repeating('1', (text) => decimal.parse(text)),
  'number parse: zeros': repeating('0', (text) => decimal.parse(`0.1${text}1`)),
  'number parse: groups': repeating(',000', (text) => strict.parse(`1${text}`)),
  'number parse: an exponent': repeating('1', (text) => decimal.parse(`1E${text}`)),
  'number parse: compact': repeating('1', (text) => NumberFormat.getCompactNumberInstance('en').parse(`0.${text}K`)),
  'number parse: typed digits': repeating('10', (text) => typed.exact(`0.${text}`)),
  'number parse: typed zeros': repeating('0', (text) => typed.exact(`0.1${text}1`)),
  'number parse: typed spaces': refusing(' ', (text) => typed(`1${text}x`)),
  'number parse: typed groups': repeating(',000', (text) => typed.exact(`1${text}`)),
  'number parse: typed full-width digits': repeating('１', (text) => typed.exact(`0.${text}`)),
  'number parse: typed astral digits': repeating('𝟿', (text) => typed.exact(`0.${text}`)),
  'number parse: typed spaces between groups': repeating(' ', (text) => typedEuros.isPartial(`1${text}x`)),
  'number parse: typed signs': repeating('€ ', (text) => typedEuros.isPartial(text)),
  'number shaping': repeating('a1 ب2', (text) => NumericShaper.getContextualShaper(['ARABIC']).shape(text)),
  'number: currency.properties': repeating('CA=CAD,124,2\n', (text) => overrideCurrencies(text)()),
  'number: a unit of many factors': refusing('meter-', (text) => MeasureUnit.forIdentifier(`${text}x`)),

  'choice: many choices': (size) => {
    const pattern = series(size, 10, (serial) => `${serial}#a`).join('|');
    return () => {
      const format = new ChoiceFormat(pattern);
      return [format.format(size), format.parse('a'), format.toPattern()];
    };
  },
  'choice: quotes': repeating("'|'''", (text) => new ChoiceFormat(`0#${text}`).toPattern()),
  'choice: a long limit': repeating('1', (text) => new ChoiceFormat(`0.${text}#a`)),
  'choice: a bad limit': refusing('1', (text) => new ChoiceFormat(`${text}z#a`)),
  'choice: spaces in a limit': refusing(' ', (text) => new ChoiceFormat(`1${text}z#a`)),
  'choice: a bad decimal': refusing('1', (text) => new ChoiceFormat('0#a').format(`${text}z`)),

  'printf: specifiers': repeating('%1$,.2f %1$s%n', (text) => sprintf(text, 1234.5)),
  'printf: dates': repeating('%1$tF %1$tT ', (text) => sprintf(text, 0)),
  'printf: flags': refusing('0', (text) => sprintf(`%${text}`, 1)),
  'printf: a width': refusing('1', (text) => sprintf(`%${text}`, 1)),
  'printf: a long fraction': repeating('9', (text) => sprintf('%.2f %<e', `0.${text}`)),
  'printf: a long text': repeating('ß', (text) => sprintf('%S %<h', text)),
};
