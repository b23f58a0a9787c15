import { createMessageSource } from '@x/catalog/runtime';
import { beforeAll, expect, test } from 'vitest';
import { loadSpring } from './load.js';

let source;
beforeAll(async () => {
  const entries = { Size: '{0}: {2} bis {1}', name: 'Vorname', range: 'von {min} bis {max} für {field}' };
  source = createMessageSource(await loadSpring(entries));
});

const coded = (code: string, more = {}) => expect.objectContaining({ code, ...more });

/** As Spring Boot sends a violated constraint. */
const violation = (code: string, defaultMessage: string, ...args: unknown[]) => ({
  codes: [`${code}.user.name`, `${code}.name`, code],
  arguments: [{ codes: ['user.name', 'name'], arguments: null, defaultMessage: 'name', code: 'name' }, ...args],
  defaultMessage,
  objectName: 'user',
  field: 'name',
  rejectedValue: '',
  bindingFailure: false,
  code,
});

test("a validation error takes its most specific code, and its field's name", () => {
  expect(source.getMessage(violation('Size', 'size', 3000, 2))).toBe('Vorname: 2 bis 3.000');
});

test("a validator's own text is no pattern, unless it names the field", () => {
  const text = "n'est pas conforme à [a-z]{1}";
  expect(source.getMessage(violation('Pattern', text, []))).toBe(text);
  expect(source.getMessage(violation('Pattern', "{0} n''est pas conforme"))).toBe("Vorname n'est pas conforme");
});

// From recollection of Spring Boot 3.5, of which Debian has no jar: it sends only a resolvable's own three members.
test.each([
  ['a field', ['Pattern.user.name', 'Pattern'], ['user.name', 'name']],
  ["a method's parameter", ['Pattern.shop#find.id', 'Pattern'], ['shop#find.id', 'id']],
  ['a whole object', ['Valid.user', 'Valid'], ['user.', '']],
])('the finished default of a wrapped error about %s is no pattern', (_, codes, fieldCodes) => {
  const defaultMessage = `n'est pas "\\d{2}"`;
  const args = [
    { codes: fieldCodes, defaultMessage: fieldCodes[1] },
    [],
    { codes: ['\\d{2}'], defaultMessage: '\\d{2}' },
  ];
  expect(source.getMessage({ codes, arguments: args, defaultMessage })).toBe(defaultMessage);
});

test('a message whose arguments have names takes an object, with resolvables in it', () => {
  expect(source.getMessage('range', { min: 1, max: 5000, field: { codes: ['name'] } })).toBe(
    'von 1 bis 5000 für Vorname',
  );
  expect(source.getMessage('range', [])).toBe('von {min} bis {max} für {field}');
});

test('a default message has the locale and the zone of the messages', () => {
  expect(source.getMessage('absent', [new Date(0), 0.5], '{0,time,short} {1}')).toBe('00:00 0,5');
});

test('a missing code is named, with the bundle and the locale', () => {
  expect(() => source.getMessage({ codes: ['a', 'b'] })).toThrow(
    coded('MISSING_KEY', { key: 'b', baseName: 'M', locale: 'de-DE' }),
  );
});

test('a resolvable that holds itself meets the nesting limit', () => {
  const resolvable = { codes: ['Size'], arguments: [] as unknown[] };
  resolvable.arguments.push(resolvable);
  expect(() => source.getMessage(resolvable)).toThrow(coded('NESTING_TOO_DEEP'));
});

test.each([{ codes: 'Size' }, { codes: [1] }, { arguments: 'a' }, { defaultMessage: 1 }])('%j is refused', (json) => {
  expect(() => source.getMessage(json)).toThrow(coded('WRONG_TYPE'));
});
