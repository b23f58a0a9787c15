import { LocaleData } from '@x/locale';
import german from '@x/locale-data/units/de';
import { TimeUnit, TimeUnitAmount, TimeUnitFormat, unitType } from '@x/measure-format';
import { unitDataFor } from '@x/measure-format/internal';
import { numberType } from '@x/message-format';
import { compileIcuMessage } from '@x/message-format/icu';
import { DecimalFormat } from '@x/number-format';
import { describe, expect, test } from 'vitest';

const coded = (code, more = {}) => expect.objectContaining({ code, ...more });
const compile = (skeleton, options = {}) =>
  compileIcuMessage(`{n,number,${skeleton}}`, {
    locale: 'en',
    types: { number: numberType, unit: unitType },
    ...options,
  });

describe('unit skeletons', () => {
  test.each([
    [5.99, '6 ft, 0 in'],
    [-0.5, '-0 ft, 6 in'],
    [NaN, 'NaN ft'],
  ])('%d feet are %s', (n, text) => {
    expect(compile('::unit/foot-and-inch precision-integer')({ n })).toBe(text);
  });

  test.each([
    ['::unit/metre', 'BAD_SKELETON'],
    ['::unit/foot-and-inch scale/2', 'UNSUPPORTED_STYLE'],
    ['::unit/kilowatt-hour', 'MISSING_UNIT_DATA'],
  ])('%s is refused with %s when the message is compiled', (skeleton, code) => {
    expect(() => compile(skeleton)).toThrow(coded(code));
  });

  test('the part of a record that some skeletons need gives the same text, and holds little else', () => {
    const skeletons = [
      '::unit/kilowatt-hour',
      '::unit/kibibyte-per-square-second unit-width-full-name',
      '::unit/foot-and-inch unit-width-narrow',
      '::percent unit-width-full-name',
    ];
    const pruned = JSON.parse(JSON.stringify(unitDataFor(skeletons, german.data)));
    const textsWith = (data) =>
      skeletons.map((each) => compile(each, { locale: 'de', data: new LocaleData({ ...german, data }) })({ n: 2.5 }));
    expect(textsWith(pruned)).toEqual(textsWith(german.data));
    expect(JSON.stringify(pruned).length).toBeLessThan(JSON.stringify(german.data).length / 20);
  });
});

describe('TimeUnitFormat', () => {
  const twoHours = new TimeUnitAmount(2, TimeUnit.HOUR);

  test('a number format that was set outlasts a change of locale, but not in a clone from before', () => {
    const format = new TimeUnitFormat('en');
    const before = format.clone();
    format.setNumberFormat(new DecimalFormat('0.0')).setLocale('de');
    expect([format.format(twoHours), before.format(twoHours)]).toEqual(['2.0 Stunden', '2 hours']);
    expect(format.setNumberFormat(null).setLocale('en').equals(before)).toBe(true);
  });

  test('text that is no amount of time is refused', () => {
    expect(() => new TimeUnitFormat('en').parseObject('3 meters')).toThrow(coded('UNPARSEABLE', { offset: 0 }));
  });
});
