import { registerLocaleData } from '@x/locale';
import { formatMessage, getMessage } from '@x/message-format';
import { formatIcuMessage, getIcuMessage } from '@x/message-format/icu';
import { expect, test } from 'vitest';

const sourceOf = (messages: Record<string, string>, more = {}) => ({ getString: (key) => messages[key]!, ...more });

test('formats in the locale that was asked for, not that of the file', () => {
  const source = sourceOf({ n: '{0}' }, { getLocale: () => 'de', getRequestedLocale: () => 'en-IN' });
  expect(formatMessage(source, 'n', [1234567])).toBe('12,34,567');
  expect(formatMessage(source, 'n', [1234567], { locale: 'en' })).toBe('1,234,567');
  expect(formatMessage(sourceOf({ n: '{0}' }, { getLocale: () => 'de' }), 'n', [1234.5])).toBe('1.234,5');
});

test('has every common type, and takes more', () => {
  const source = sourceOf({ all: '{0,choice,1#{0,number,compact_short}} {1,time,HH} {2,list} {2,size}' });
  const types = { size: () => (list: unknown[]) => `(${list.length})` };
  const text = (timeZone: string) => formatMessage(source, 'all', [2000, 0, ['a', 'b']], { timeZone, types });
  expect([text('UTC'), text('Asia/Tokyo')]).toEqual(['2K 00 a and b (2)', '2K 09 a and b (2)']);
});

test("leaves a message without arguments untouched only with Spring's option", () => {
  const source = sourceOf({ late: "It's ''late'' {0}", broken: '{' });
  const spring = { rawWithoutArguments: true };
  expect(formatMessage(source, 'late')).toBe("Its 'late' {0}");
  expect(formatMessage(source, 'late', [], spring)).toBe("It's ''late'' {0}");
  expect(formatMessage(source, 'late', [1], spring)).toBe("Its 'late' {0}");
  expect(formatMessage(source, 'broken', null, spring)).toBe('{');
  expect(formatIcuMessage(source, 'late', new Map(), spring)).toBe("It's ''late'' {0}");
  expect(formatIcuMessage(source, 'late', { 0: 1 }, spring)).toBe("It's 'late' 1");
});

test('compiles once, and again when the pattern changes', () => {
  const messages = { key: 'a'.repeat(5000) };
  const source = sourceOf(messages);
  expect(getMessage(source, 'key')).toBe(getMessage(source, 'key'));
  messages.key = 'b'.repeat(5000);
  expect(formatMessage(source, 'key')).toBe(messages.key);
});

test('forgets old messages, so that its memory is bounded', () => {
  const source = { getString: (key: string) => key };
  const first = getMessage(source, 'first');
  for (let index = 0; index < 5000; index++) getMessage(source, `key ${index}`);
  expect(getMessage(source, 'first')).not.toBe(first);
});

test("reads ICU's syntax, with or without tags", () => {
  const source = sourceOf({ files: '<b>{n, plural, one {# file} other {# files}}</b>' });
  const args = { n: 2, b: (chunks: string[]) => `[${chunks[0]}]` };
  expect(formatIcuMessage(source, 'files', args)).toBe('<b>2 files</b>');
  expect(formatIcuMessage(source, 'files', args, { tags: true })).toBe('[2 files]');
  expect(getIcuMessage(source, 'files').toParts(args)[1]).toEqual({ type: 'integer', value: '2', argument: 'n' });
});

test('sees locale data that is registered later', () => {
  const source = sourceOf({ n: '{0,number}' }, { getLocale: () => 'nl' });
  const texts = () => [formatMessage(source, 'n', [1234.5]), formatIcuMessage(source, 'n', [1234.5])];
  expect(texts()).toEqual(['1.234,5', '1.234,5']);
  const signs = { minus: '-', percent: '%', perMille: '‰', exponent: 'E', infinity: '∞', nan: 'NaN' };
  const symbols = { digits: '0123456789', decimal: '/', group: '_', ...signs };
  const patterns = { decimal: '#,##0.###', percent: '#,##0%', currency: '¤#,##0.00' };
  registerLocaleData({ schema: 1, domain: 'numbers', locale: 'nl', source: 'test', data: { symbols, patterns } });
  expect(texts()).toEqual(['1_234/5', '1_234/5']);
});

test('names what is wrong with its arguments', () => {
  expect(() => formatMessage(null as never, 'key')).toThrow(/source must be an object with getString/);
  expect(() => formatMessage(sourceOf({}), 1 as never)).toThrow(/key must be a string/);
  expect(() => formatMessage(sourceOf({}), 'gone')).toThrow(/The message for "gone" must be a string/);
  expect(() => formatMessage(sourceOf({ a: '' }), 'a', 'x' as never)).toThrow(/args must be an array/);
});
