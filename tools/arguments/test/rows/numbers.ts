import * as numbers from '@x/number-format';
import * as decimal from '@x/number-format/decimal';
import { CurrencyAmount, Measure, MeasureFormat, MeasureUnit } from '@x/measure-format';
import {
  boolean,
  called,
  fieldPosition,
  integer,
  just,
  list,
  locale,
  localeOptions,
  made,
  numeric,
  optional,
  options,
  parsePosition,
  refusing,
  string,
  taking,
} from '../kinds.js';
import { functions, methods, statics } from '../row.js';

const { CompactNumberFormat, Currency, DecimalFormat, DecimalFormatSymbols, NumberFormat, NumericShaper } = numbers;

const symbols = made(() => new DecimalFormatSymbols('en'));
const currency = made(() => Currency.getInstance('EUR'));
const roundingMode = just('UP');
const pattern = string('0.0');
const reading = { text: string('1'), position: parsePosition };
const numberOptions = { ...localeOptions, pattern, style: just('percent'), currency: just('EUR') };
const range = integer(NumericShaper.ARABIC);
const unit = just(MeasureUnit.METER);
const measure = made(() => new Measure(1, MeasureUnit.METER));
const measures = called('measures', refusing(taking(measure, 'array'), { '[null]': [null] }));
const format = () => new DecimalFormat('0.0');

export const numberRows = [
  ...functions(numbers, {
    createNumberFormatter: [
      { options: options({ ...numberOptions, roundingMode, fractionDigits: integer(2) }) },
      { options: options({ currency: just('EUR') }, { style: 'currency', currency: 'USD' }) },
    ],
    createNumberParser: { options: options({ ...numberOptions, fractionDigits: integer(2) }) },
    createCompactFormatter: {
      options: options({ ...localeOptions, roundingMode, style: just('long'), maximumFractionDigits: integer(1) }),
    },
    currencyOfLocale: { locale: optional(string('de-DE')), data: optional(localeOptions.data) },
  }),
  ...functions(
    { overrideCurrencies: (overrides: never) => numbers.overrideCurrencies(overrides)() },
    { overrideCurrencies: { overrides: taking(list(just({ country: 'CA', currency: 'USD' })), 'string') } },
  ),
  ...functions(decimal, { parseDecimal: { format: made(format), ...reading } }),
  ...methods('FormatFunction', numbers.createNumberFormatter, { 'call toParts': { value: numeric } }),
  ...methods('FormatFunction', numbers.createCompactFormatter, { 'call toParts': { value: numeric } }),
  ...methods('NumberParser', numbers.createNumberParser, { 'call exact isPartial tryParse': { text: string('1') } }),

  ...statics('NumberFormat', NumberFormat, {
    'getInstance getNumberInstance getIntegerInstance getPercentInstance getCurrencyInstance': {
      locale: optional(locale),
    },
    getCompactNumberInstance: { locale: optional(locale), style: optional(just('LONG')) },
  }),
  ...methods('NumberFormatBase', format, {
    'setMaximumFractionDigits setMaximumIntegerDigits setMinimumFractionDigits setMinimumIntegerDigits': {
      count: called('m..imum\\w+Digits', integer(2)),
    },
    setGroupingUsed: { groupingUsed: boolean },
    setParseIntegerOnly: { parseIntegerOnly: boolean },
  }),
  ...['NumberFormat', 'PatternNumberFormat'].flatMap((owner) =>
    methods(owner, format, {
      'parse parseObject': reading,
      setCurrency: { currency },
      setRoundingMode: { roundingMode },
      setStrict: { strict: boolean },
    }),
  ),
  ...[format, () => NumberFormat.getCompactNumberInstance()].flatMap((create) =>
    methods('PatternNumberFormat', create, {
      format: { value: numeric, fieldPosition },
      'formatToCharacterIterator formatToParts': { value: numeric },
      setGroupingSize: { groupingSize: integer(3) },
      setParseBigDecimal: { parseBigDecimal: boolean },
    }),
  ),
  ...statics('DecimalFormat', DecimalFormat, { new: { pattern: optional(pattern), symbols: optional(symbols) } }),
  ...methods('DecimalFormat', format, {
    'applyPattern applyLocalizedPattern': { pattern },
    setCurrency: { currency },
    setDecimalFormatSymbols: { symbols },
    setDecimalSeparatorAlwaysShown: { alwaysShown: boolean },
    setMultiplier: { multiplier: integer(2) },
    'setNegativePrefix setNegativeSuffix setPositivePrefix setPositiveSuffix': { text: string('x') },
  }),
  ...statics('CompactNumberFormat', CompactNumberFormat, {
    new: { decimalPattern: pattern, symbols, compactPatterns: list(string('')), pluralRules: optional(string('')) },
  }),
  ...statics('DecimalFormatSymbols', DecimalFormatSymbols, { 'new getInstance': { locale: optional(locale) } }),
  ...methods('DecimalFormatSymbols', () => new DecimalFormatSymbols(), {
    setCurrency: { currency },
    'setCurrencySymbol setExponentSeparator setInfinity setInternationalCurrencySymbol setNaN': { text: string('x') },
    'setDecimalSeparator setGroupingSeparator setMonetaryDecimalSeparator setMonetaryGroupingSeparator': {
      char: string('x'),
    },
    'setDigit setMinusSign setPatternSeparator setPercent setPerMill setZeroDigit': { char: string('x') },
  }),
  ...statics('Currency', Currency, {
    getInstance: [{ currencyCode: called('locale', just('EUR')) }, { locale: called('currencyCode', just('de-DE')) }],
  }),
  ...methods('Currency', () => Currency.getInstance('EUR'), {
    'getDisplayName getSymbol': { locale: optional(locale) },
  }),
  ...statics('NumericShaper', NumericShaper, {
    getShaper: { range },
    getContextualShaper: {
      ranges: taking(list(just('ARABIC', 'integer')), 'integer'),
      defaultContext: optional(range),
    },
  }),
  ...methods('NumericShaper', () => NumericShaper.getContextualShaper(['ARABIC']), {
    shape: { text: string('12'), start: optional(integer(0)), count: optional(integer(1)), context: optional(range) },
  }),

  ...statics('Measure', Measure, { new: { number: called('value', numeric), unit } }),
  ...statics('CurrencyAmount', CurrencyAmount, {
    new: { number: called('value', numeric), currency: called('currencyCode', currency) },
  }),
  ...statics('MeasureUnit', MeasureUnit, {
    forIdentifier: { identifier: just('meter') },
    getAvailable: { type: optional(string('length')) },
  }),
  ...methods('MeasureUnit', () => MeasureUnit.METER, {
    product: { other: unit },
    withPrefix: { prefix: just('KILO') },
    withDimensionality: { dimensionality: integer(2) },
  }),
  ...statics('MeasureFormat', MeasureFormat, {
    getCurrencyFormat: { locale: optional(locale) },
    getInstance: { locale: optional(locale), width: just('WIDE'), numberFormat: optional(made(format)) },
  }),
  ...methods('MeasureFormat', () => MeasureFormat.getInstance('en', 'WIDE'), {
    format: { value: measures, fieldPosition },
    'formatToCharacterIterator formatToParts': { value: measures },
    formatMeasures: { measures: measure },
    formatMeasurePerUnit: { measure, perUnit: unit, fieldPosition },
    getUnitDisplayName: { unit },
  }),
  ...methods('MeasureFormat', () => MeasureFormat.getCurrencyFormat('en-US'), {
    parseObject: { ...reading, text: string('$1.00') },
  }),
];
