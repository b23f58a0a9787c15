// Two minified bundles of the same packages stand for two installed copies.
import { expect, test } from 'vitest';
import { measure } from '../src/measure.js';

const ENTRIES = [
  'attributed-string',
  'date-format',
  'format',
  'locale',
  'measure-format',
  'message-format',
  'number-format',
  'resource-bundle',
];
const { code } = await measure(ENTRIES.map((entry) => `export * from '@x/${entry}';`).join('\n'));
const install = (name) =>
  import(
    /* @vite-ignore */ `data:text/javascript;base64,${Buffer.from(`${Buffer.from(code)}//${name}`).toString('base64')}`
  );
const [one, other] = await Promise.all([install('one'), install('other')]);

/** Each gives values of the copy `b` to the copy `a`. */
const USES = {
  Locale: (a, b) => a.NumberFormat.getInstance(b.Locale.GERMANY).format(1234.5),
  LanguageRange: (a, b) => a.Locale.lookupTag(b.LanguageRange.parse('de'), ['de']),
  LocaleData: (a, b) => a.createNumberFormatter({ locale: 'de', data: new b.LocaleData() })(1234.5),
  Currency(a, b) {
    const format = a.NumberFormat.getCurrencyInstance('en-US');
    format.setCurrency(b.Currency.getInstance('EUR'));
    return format.format(1);
  },
  DecimalFormatSymbols: (a, b) => new a.DecimalFormat('0.0', new b.DecimalFormatSymbols('de')).format(1),
  DateFormatSymbols: (a, b) => new a.SimpleDateFormat('MMMM', new b.DateFormatSymbols('de')).format(new Date(0)),
  TimeZone: (a, b) => a.createDateFormatter({ pattern: 'H', timeZone: b.TimeZone.getTimeZone('Asia/Tokyo') })(0),
  Calendar(a, b) {
    const format = new a.SimpleDateFormat('H', 'en');
    format.setCalendar(b.Calendar.getInstance('Asia/Tokyo', 'en'));
    return format.format(new Date(0));
  },
  ParsePosition: (a, b) => a.NumberFormat.getInstance('en').parse('x12', new b.ParsePosition(1)),
  FieldPosition(a, b) {
    const position = new b.FieldPosition(b.NumberFormat.Field.FRACTION);
    a.NumberFormat.getInstance('en').format(1.5, position);
    return position.getBeginIndex();
  },
  Format(a, b) {
    const message = new a.MessageFormat('{0}', 'en');
    message.setFormat(0, new b.DecimalFormat('0.00'));
    return message.format([1]);
  },
  Measure: (a, b) => a.MeasureFormat.getInstance('en', 'WIDE').format(new b.Measure(2, b.MeasureUnit.METER)),
  MeasureUnit: (a, b) => a.MeasureFormat.getInstance('en', 'WIDE').format(new a.Measure(2, b.MeasureUnit.METER)),
  Attribute: (a, b) => String(new a.AttributedString('a', [[b.Attribute.LANGUAGE, 'de']])),
  ResourceBundle: (a, b) => a.formatMessage(new b.ResourceBundle('k=a{0}'), 'k', ['b']),
};

test.each(Object.entries(USES))(
  "the other copy's %s is accepted, or the error says that there are two",
  (_name, use) => {
    const withOwn = use(one, one);
    let withOther;
    try {
      withOther = use(one, other);
    } catch (error) {
      withOther = error.code;
    }
    expect([withOwn, 'TWO_COPIES']).toContain(withOther);
  },
);
