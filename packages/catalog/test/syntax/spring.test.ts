import { createMessageSource } from '@x/catalog/runtime';
import { expect, test } from 'vitest';
import { check, pointed } from '../check.js';
import { compile } from '../compile/compile.js';

const spring = { rawWithoutArguments: true };

test('a name is an optional argument where no validator reads the message', async () => {
  const files = { 'M.properties': "size=Size\nhint=Write {size} here, it's C:\\\\ {x}" };
  const { load, read } = compile(files, spring);
  const t = await load('en');
  expect([t('hint'), t('hint', { size: 1200 })]).toEqual([
    "Write {size} here, it's C:\\ {x}",
    "Write 1200 here, it's C:\\ {x}",
  ]);
  expect(read('M/index.d.ts')).toContain(
    '"hint": [args?: { readonly "size"?: x.AnyArgument; readonly "x"?: x.AnyArgument }]',
  );
  expect(check(files, spring)).toEqual([]);
});

test.each([
  ['its bundle', 'ValidationMessages', 'k', '{app.name}'],
  ['its key', 'M', 'user.validation.long', '{app.name}'],
  ['its code', 'M', 'NotBlank.user.name', '{app.name}'],
  ['its attributes', 'M', 'k', '{app.name}{max}'],
])("a message that is a validator's by %s refers to other keys", async (_, bundle, key, text) => {
  const { open } = compile({ [`${bundle}.properties`]: `app.name=Shop\n${key}=${text}` }, spring);
  const t = await (await open(`${bundle}/index.js`)).load('en');
  expect(t(key, { max: '' })).toBe('Shop');
});

test('elsewhere, a name that is plainly a key is a finding', () => {
  expect(check({ 'M.properties': 'app.name=Shop\nk=Hi {app.name}' }, spring)).toEqual([
    'M.properties:2:6 unknown-reference',
  ]);
});

const RANGE = {
  'M.properties': 'Size={0} must be between {min} and {max}\nunit=characters\nname=Name',
  'M_fr.properties': "Size=L''élément {0} : {min} à {max} {unit} ({1,number})\nunit=caractères\nname=Nom",
};

test('a pattern may have the attributes of a constraint, which are in no locale', async () => {
  const { load, read } = compile(
    { ...RANGE, 'M_fr.properties': RANGE['M_fr.properties'].replace('1,number', '0') },
    { ...spring, data: 'cldr' },
  );
  expect((await load('en'))('Size', { 0: 1000, min: 2, max: 3000 })).toBe('1,000 must be between 2 and 3000');
  expect((await load('fr'))('Size', { 0: 'a', min: "'{0}", max: 3 })).toBe("L'élément a : '{0} à 3 caractères (a)");
  expect(read('M/index.d.ts')).toContain(
    '[args?: { readonly "0"?: x.AnyArgument; readonly "min"?: x.AnyArgument; readonly "max"?: x.AnyArgument }]',
  );
  expect((await load('en'))('Size')).toBe('{0} must be between {min} and {max}');
  expect((await load('en'))('Size', ['Age'])).toBe('Age must be between {min} and {max}');
});

test.each([
  ["l'objet {min} {0}", ["swallowed-placeholder 'obj"]],
  ['{0} {min} {1}', ['unknown-argument {1}']],
  ['{0}', ['dropped-argument {0}']],
])('its translation %s has %j', (translation, findings) => {
  expect(pointed('{0} under {min}', ['fr', translation], spring)).toEqual(findings);
});

test("a message source gives it the attributes of Spring's error", async () => {
  const source = createMessageSource(await compile({ 'M.properties': RANGE['M.properties'] }, spring).load('en'));
  const field = { codes: ['user.name', 'name'], defaultMessage: 'name' };
  const error = { codes: ['Size.user.name', 'Size'], arguments: [field, 30, 2], defaultMessage: 'size' };
  expect(source.getMessage(error)).toBe('Name must be between 2 and 30');
  expect(source.getMessage('Size', ['Age'])).toBe('Age must be between {min} and {max}');
});

test("beside Spring, {0} in a validator's own bundle is the field's name", async () => {
  const files = { 'M.properties': "k={0} isn't {min}" };
  const options = { ...spring, syntax: 'bean-validation' } as const;
  const t = await compile(files, options).load('en');
  expect([check(files, options), t('k', { min: 1 }), t('k', { 0: 'Age', min: 1 })]).toEqual([
    [],
    "{0} isn't 1",
    "Age isn't 1",
  ]);
});
