// A module imports the least code that serves it. Whichever that is, it must write what `formatMessage` does.
import { compileMessage, numberType } from '@x/message-format';
import { expect, test } from 'vitest';
import { compile } from './compile.js';

const CLDR = { data: 'cldr', locales: ['en-US'] };
const VALUES = [0, -0, 0.5, 1.5, 2.675, -1234.5678, 1e21, 5e-324, 10n ** 30n, NaN, -Infinity];

test.for([
  ['#,##0.###', 'plainNumberEngine'],
  ['¤#,##0.00;(¤#)', 'plainNumberEngine'],
  ['#.', 'fixedNumberEngine'],
  ['0.0%', 'fixedNumberEngine'],
  ['0,000,000', 'fixedNumberEngine'],
  [`0.${'0'.repeat(400)}`, 'fixedNumberEngine'],
  [`#,${'0'.repeat(400)}`, 'fixedNumberEngine'],
  ['##0.##E00', 'exponentEngine'],
])('the number pattern of case %# is written by its engine alone', async ([style, engine]) => {
  const pattern = `{0,number,${style}}`;
  const project = compile({ 'M.properties': `k=${pattern}` }, CLDR);
  expect(project.read('M/en_US.js').match(/\w+(Number|xponent)Engine/)[0]).toBe(engine);

  const t = await project.load('en-US', { currency: 'USD' });
  const expected = compileMessage(pattern, { locale: 'en-US', currency: 'USD', types: { number: numberType } });
  for (const value of VALUES) {
    expect(t('k', [value])).toBe(expected([value]));
    expect(t.toParts('k', [value])).toEqual(expected.toParts([value]));
  }
});

// ICU's rule for English: 1 is `one`, and 1.0 is `other`.
test.for([
  ['#', 'one'],
  ['{n}', 'one'],
  ['{n,number,0.0}', 'other 1.0'],
  ['<b>{n,number,0.0}</b>', 'other 1.0'],
])('a plural whose other branch has %s goes by the digits that it shows', async ([shown, text]) => {
  const files = { 'M.properties': `k={n,plural,one{one}other{other ${shown}}}` };
  const t = await compile(files, { ...CLDR, syntax: 'icu', tags: true }).load('en-US');
  expect(t('k', { n: 1, b: (chunks) => chunks })).toBe(text);
});

test('with regions, only a text that needs more code than the base file brings its own', async () => {
  const files = { 'M.properties': 'k={0}', 'M_de.properties': 'k=Wort', 'M_fr.properties': 'k={0,number,0.0E0}' };
  const project = compile(files, { data: 'cldr', regions: ['fr-FR'] });
  const hasEngines = async (name) => 'engines' in (await project.open(`M/${name}.js`)).text;
  expect(await Promise.all(['root', 'de', 'fr'].map(hasEngines))).toEqual([false, false, true]);
  expect((await project.load('fr-FR'))('k', [1234])).toBe('1,2E3');
  expect(project.read('M/index.js').match(/const load = .*/)[0]).not.toContain('exponentEngine');
});
