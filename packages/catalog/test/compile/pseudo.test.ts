import { expect, test } from 'vitest';
import { compile } from './compile.js';

const pseudo = (pattern, options = {}) =>
  compile({ 'M.properties': `k=${pattern}` }, { locales: ['en-US', 'en-XA'], ...options }).load('en-XA');

test.each([
  ['Save', undefined, {}, '[Šåṽé ~~]'],
  ['', undefined, {}, ''],
  ['Hi {0}: {1}', ['Ana', 1234.5], { data: 'cldr' }, '[Ĥî Ana: 1,234.5 ~]'],
  ['<a href="{0}/log">Log</a> &amp;', ['x'], {}, '[<a href="x/log">Ļöĝ</a> &amp; ~~]'],
  ['%s of %1$.2f at https://a.example/b', undefined, {}, '[%s öƒ %1$.2f åţ https://a.example/b ~~]'],
  ['{0,choice,0#no|1#a whole lot}', [0], {}, '[ñö ~~~~]'],
  ['{n,plural,one{# day}other{# days}}', { n: 1 }, { syntax: 'icu', data: 'cldr' }, '[1 ðåý ~~]'],
  ['At ${place}', { place: 'home' }, { syntax: 'wicket' }, '[Åţ home ~]'],
])('%s keeps its arguments and its code', async (pattern, args, options, text) => {
  expect((await pseudo(pattern, options))('k', args)).toBe(text);
});

test('its markup is rendered', async () => {
  expect((await pseudo('<b>{0}</b>')).toHtml('k', ['<'])).toBe('[<b>&lt;</b>]');
});

test('only its own tag gets it', async () => {
  const { load, open } = compile({ 'M.properties': 'k=a', 'M_de.properties': 'k=b' }, { pseudoLocale: true });
  const requests = ['en-XA', ['en-XA', 'de'], 'en', 'en-GB', ['en-AU'], 'ja'];
  const texts = await Promise.all(requests.map(async (request) => (await load(request))('k')));
  expect(texts).toEqual(['[å ~]', '[å ~]', 'a', 'a', 'a', 'a']);
  expect((await open()).locales).toEqual(['de', 'en-XA']);
});
