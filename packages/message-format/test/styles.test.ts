import { compileMessage, dateType, formatMessage, MessageFormat, numberType, withStyles } from '@x/message-format';
import { compileIcuMessage, skeletonType } from '@x/message-format/icu';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';

const types = {
  skeleton: skeletonType,
  number: withStyles(numberType, {
    tenths: '0.0',
    brief: '::compact-short',
    percent: '0.0%',
    euros: { style: 'currency', currency: 'EUR' },
    stars: () => (count) => '*'.repeat(count),
    wrong: { style: 'currency' },
  }),
  date: withStyles(dateType, {
    verbose: 'EEEE, d MMMM y',
    monthly: '::yMMM',
    clock: { hour: 'numeric', minute: 'numeric' },
    day: { dateStyle: 'medium' },
    broken: 'yyyy-MM-dd, jj',
  }),
};
const options = { locale: 'en-US', timeZone: 'Asia/Tokyo', types };

test.each([
  ['{v,number,tenths}', 2, '2.0'],
  ['{v, number, brief }', 1200, '1.2K'],
  ['{v,number,percent}', 0.5, '50.0%'],
  ['{v,number,integer}', 1234.5, '1,234'],
  ['{v,number,euros}', 12345678901234567890n, '€12,345,678,901,234,567,890.00'],
  ['{v,number,stars}', 3, '***'],
  ['{v}', 1234, '1,234'],
  ['{v,plural,one{# star}other{{v,number,tenths} stars}}', 1, '1.0 stars'],
  ['{v,date,verbose}', 0, 'Thursday, 1 January 1970'],
  ['{v,date,monthly}', 0, 'Jan 1970'],
  ['{v,date,clock}', new Date(0), '9:00 AM'],
  ['{v,date,clock}', Temporal.Instant.fromEpochMilliseconds(0), '9:00 AM'],
  ['{v,date,clock}', Temporal.PlainTime.from('23:30'), '11:30 PM'],
  ['{v,date,day}', Temporal.PlainDate.from('2024-02-29'), 'Feb 29, 2024'],
])('%s of %s is %s', (pattern, v, text) => {
  const message = compileIcuMessage(pattern, options);
  expect(message({ v })).toBe(text);
  const parts = message.toParts({ v });
  expect(parts.map(({ value }) => value).join('')).toBe(text);
});

test("a name serves Java's syntax too, in each face", () => {
  const pattern = '{0,date,verbose}';
  expect([
    compileMessage(pattern, options)([0]),
    new MessageFormat(pattern, 'en-US', options).format([0]),
    formatMessage({ getString: () => pattern }, 'key', [0], options),
  ]).toEqual(Array(3).fill('Thursday, 1 January 1970'));
});

test('a fault in a named style is placed at the name', () => {
  expect(() => compileMessage('a {0,date,broken}', options)).toThrow(
    expect.objectContaining({ offset: 10, message: expect.stringContaining('"broken"') }),
  );
  expect(() => compileMessage('{0,number,wrong}', options)).toThrow(expect.objectContaining({ code: 'OUT_OF_RANGE' }));
});

test('a style for Intl checks its argument as the type does', () => {
  expect(() => compileMessage('{0,number,euros}', options)(['5'])).toThrow(/^Argument 0 must be a number/);
  expect(() => compileMessage('{0,date,day}', options)([new Date(NaN)])).toThrow(/^Argument 0 must be a valid date/);
});
