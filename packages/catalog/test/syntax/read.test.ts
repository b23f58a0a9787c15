import { printMessage } from '@x/message-format';
import { expect, test } from 'vitest';
import { probeArgument } from '../../src/read/format-types.js';
import { readLeniently, readMessage, syntaxOf } from '../../src/read/message.js';

const spring = { fileSyntax: 'java', tags: false, rawWithoutArguments: true } as const;

test.each([
  ["It's late", undefined, 'text'],
  ['Hi {0}', undefined, 'java'],
  ['{min} to {max}', undefined, 'bean-validation'],
  ['{app.other-key}', undefined, 'spring-names'],
  ['Write {size} here', undefined, 'spring-names'],
  ['At most {value}', undefined, 'bean-validation'],
  ['{value} of {name}', undefined, 'spring-names'],
  ['{jakarta.validation.constraints.Size.message}', undefined, 'bean-validation'],
  ['{0} and {name}', undefined, 'java'],
  ["${inclusive == true ? 'a' : 'b'}", undefined, 'bean-validation'],
  ['${formatter.format(x, validatedValue)}', undefined, 'bean-validation'],
  ['{0} and {max}', undefined, 'spring-validation'],
  ['{{name}}', undefined, 'text'],
  ['${app.version}', undefined, 'text'],
  ['${hosts[0]}', undefined, 'text'],
  ['{"a": 1}', undefined, 'text'],
  ['a { color: red }', undefined, 'text'],
  ["C''est", 'It is {0}', 'java'],
  ['{nombre}', 'Hi {0}', 'java'],
  ["C'est trop", 'Over {max}', 'bean-validation'],
  ['{0}', 'None', 'java'],
])("with Spring's habits, %s under the base %s is %s", (value, base, syntax) => {
  expect(syntaxOf(value, base, spring)).toBe(syntax);
});

test("without Spring's habits, or in another syntax, the file decides", () => {
  expect(syntaxOf('{min}', undefined, { ...spring, rawWithoutArguments: false })).toBe('java');
  expect(syntaxOf('plain', undefined, { ...spring, fileSyntax: 'wicket' })).toBe('wicket');
  expect(syntaxOf('{min}', undefined, { ...spring, fileSyntax: 'icu' })).toBe('icu');
});

test('a text is no pattern', () => {
  const { nodes, uses } = readMessage("it's {0} {", { syntax: 'text', tags: false });
  expect([nodes.map((node) => node.value), uses]).toEqual([["it's {0} {"], []]);
});

test.each([
  ['a {{0 b', 'a '],
  ['{0,choice,0#{x}|1#{1}}', "{0,choice,0#''{''x''}''|1#{1}}"],
  ['{0,choice,0#{1,nope}|1#{1}}', "{0,choice,0#''{''1,nope''}''|1#{1}}"],
  ['{{0}}', undefined],
  ['{0,nope}', undefined],
  ['{0,date,jj}', undefined],
  ['{0,choice,}', undefined],
])('%s is leniently %s', (pattern, expected) => {
  const message = readLeniently(pattern, { syntax: 'java', tags: false });
  expect(message && printMessage(message.tree)).toBe(expected);
});

test('a style of the project takes the place of its name, at any depth', () => {
  const styles = { date: { verbose: '::yMMMMd' } };
  const pattern = '{n,plural,other{{d,date, verbose }}} {d,time,verbose} {d,date,constructor}';
  const { nodes } = readMessage(pattern, { syntax: 'icu', tags: false, styles });
  expect(nodes.flatMap((node) => node.style ?? [])).toEqual(['::yMMMMd', 'verbose', 'constructor']);
});

test.each([
  ['{n,spellout,%any}', ['spellout']],
  ['{n,number,::.00}', ['number', 'skeleton']],
  ['{n,number,::unit/kilometer}', ['number', 'unit']],
  ['{n,number,::unit/furlong}', ['number', 'unit']],
  ['{n,number,::unit/nothing}', { rule: 'invalid-pattern' }],
  ['{n,unit}', { rule: 'invalid-pattern' }],
  ['{d,time,::H:mm}', ['time']],
])('%s needs %j', (pattern, needs) => {
  const [node] = readMessage(pattern, { syntax: 'icu', tags: false }).nodes;
  expect(probeArgument(node, 'icu')).toMatchObject(needs);
});
