import { Locale } from '@x/locale';
import { MissingResourceError, ResourceBundle } from '@x/resource-bundle';
import { describe, expect, test, vi } from 'vitest';

const FILES: Record<string, string> = {
  M: 'a=root\nb=root\nc=root',
  M_de: 'a=de\nb=de',
  M_de_AT: 'a=at',
  M_iw: 'a=iw',
};
const loaderOf = (files = FILES) => vi.fn((name: string) => files[name]);
const asked = (loader: { mock: { calls: unknown[][] } }) => loader.mock.calls.flat();
const stringsOf = (bundle: ResourceBundle) => [...bundle.getKeys()].map((key) => bundle.getString(key));

describe('getBundle', () => {
  test.each([
    ['an object', FILES],
    ['a Map', new Map(Object.entries(FILES))],
    ['a loader', loaderOf()],
    ['mixed content', { M: { c: 'root' }, M_de: new Map([['b', 'de']]), M_de_AT: new TextEncoder().encode('a=at') }],
  ])('reads %s', (_, source) => {
    expect(stringsOf(ResourceBundle.getBundle('M', 'de_AT', source))).toEqual(['at', 'de', 'root']);
  });

  test('tells the locale that was found from the one that was asked for', () => {
    const bundle = ResourceBundle.getBundle('M', new Intl.Locale('de-CH'), FILES);
    expect([bundle.getLocale(), bundle.getRequestedLocale()].map(String)).toEqual(['de', 'de_CH']);
    expect(bundle.getBaseBundleName()).toBe('M');
  });

  test("does not try the host's locale", () => {
    expect(ResourceBundle.getBundle('M', 'fr', { M: 'a=root', M_en: 'a=en' }).getString('a')).toBe('root');
  });

  test('an empty value is a value, and inherited names are no keys', () => {
    const bundle = ResourceBundle.getBundle('M', 'de', { M: 'a=root', M_de: 'a=' });
    expect([bundle.getString('a'), bundle.containsKey('a'), bundle.containsKey('toString')]).toEqual(['', true, false]);
    expect(() => ResourceBundle.getBundle('constructor', '', {})).toThrow(MissingResourceError);
  });

  test('a missing key is named with its bundle and locale', () => {
    expect(() => ResourceBundle.getBundle('M', 'de-CH', FILES).getString('z')).toThrow(
      expect.objectContaining({
        message: 'No key "z" in bundle "M" for locale de-CH (looked in M_de, M)',
        ...{ code: 'MISSING_KEY', key: 'z', baseName: 'M', locale: 'de-CH' },
      }),
    );
  });

  test('a missing bundle lists what was tried', () => {
    expect(() => ResourceBundle.getBundle('N', 'de', FILES)).toThrow(
      expect.objectContaining({ code: 'MISSING_BUNDLE', message: 'No bundle "N" for locale de (looked in N_de, N)' }),
    );
  });

  test('a broken file is named', () => {
    expect(() => ResourceBundle.getBundle('M', 'de', { M_de: '\na=\\u' })).toThrow('line 2, column 3 of M_de');
  });

  test('a locale cannot put a path into the name of a file', () => {
    const loader = loaderOf();
    ResourceBundle.getBundle('M', new Locale('de', 'AT', '/../secret'), loader);
    expect(asked(loader)).toEqual(['M_de_AT', 'M_de', 'M']);
  });
});

describe('the cache', () => {
  test('asks once for each file, present or not, until it is cleared', () => {
    const loader = loaderOf();
    const first = ResourceBundle.getBundle('M', 'de-CH', loader);
    expect(ResourceBundle.getBundle('M', 'de_CH', loader)).toBe(first);
    ResourceBundle.getBundle('M', 'de', loader);
    expect(asked(loader)).toEqual(['M_de_CH', 'M_de', 'M']);

    ResourceBundle.clearCache(loader);
    expect(ResourceBundle.getBundle('M', 'de-CH', loader)).not.toBe(first);
    expect(loader).toHaveBeenCalledTimes(6);
  });

  test('is bounded', () => {
    const loader = loaderOf();
    const get = (index: number) => ResourceBundle.getBundle('M', `de-AT-v${10_000 + index}`, loader);
    const first = get(0);
    for (let index = 1; index < 1500; index++) get(index);
    expect(get(0)).not.toBe(first);
    expect(asked(loader).filter((name) => name === 'M_de_AT_v10000')).toHaveLength(2);
  });
});

describe('loadBundle', () => {
  test.each([[['M', 'M_de', 'M_de_AT']], [['M_de', 'M_de_AT', 'M']], [['M_de_AT', 'M', 'M_de']]])(
    'gives the same bundle when files arrive as %j',
    async (order) => {
      const arrive = new Map<string, () => void>();
      const loader = (name: string) => new Promise<string>((done) => arrive.set(name, () => done(FILES[name]!)));
      const loading = ResourceBundle.loadBundle('M', 'de-AT', loader);
      for (const name of order) {
        arrive.get(name)!();
        await new Promise((done) => setImmediate(done));
      }
      expect(stringsOf(await loading)).toEqual(['at', 'de', 'root']);
    },
  );

  test.each([
    ['de-CH', ['M_de', 'M']],
    ['de-AT', ['M_de_AT', 'M_de', 'M']],
    ['he-IL', ['M_iw', 'M']],
    ['fr', ['M']],
  ])('for %s asks only for listed locales', async (locale, names) => {
    const loader = loaderOf();
    await ResourceBundle.loadBundle('M', locale, loader, { locales: [Locale.GERMAN, 'de-AT', 'iw'] });
    expect(asked(loader)).toEqual(names);
  });

  test('loads the fallback locale only when it is needed', async () => {
    const loader = loaderOf();
    await ResourceBundle.loadBundle('M', 'de', loader, { fallbackLocale: 'he' });
    expect(asked(loader)).toEqual(['M_de', 'M']);
    expect((await ResourceBundle.loadBundle('M', 'fr', loader, { fallbackLocale: 'he' })).getString('a')).toBe('iw');
  });

  test('loads at the same time share their requests', async () => {
    const loader = vi.fn(async (name: string) => FILES[name]);
    await Promise.all(['de', 'de-AT'].map((locale) => ResourceBundle.loadBundle('M', locale, loader)));
    expect(asked(loader)).toEqual(['M_de', 'M', 'M_de_AT']);
  });

  test('fails with the failure of the nearest file, and tries again later', async () => {
    let isDown = true;
    const loader = async (name: string) => {
      if (name === 'M_de') await new Promise((done) => setImmediate(done));
      if (isDown) throw new Error(name);
      return FILES[name];
    };
    await expect(ResourceBundle.loadBundle('M', 'de', loader)).rejects.toThrow('M_de');
    isDown = false;
    expect((await ResourceBundle.loadBundle('M', 'de', loader)).getString('a')).toBe('de');
  });

  test('reads a Response, where 404 and an HTML page mean no file', async () => {
    const responses: Record<string, Response> = {
      M_de_AT: new Response('a=404', { status: 404 }),
      M_de: new Response('a=page', { headers: { 'content-type': 'text/html' } }),
      M: new Response(Buffer.from('a=\xE9', 'latin1')),
      M_fr: new Response('', { status: 503 }),
    };
    const loader = async (name: string) => responses[name];
    expect((await ResourceBundle.loadBundle('M', 'de-AT', loader)).getString('a')).toBe('é');
    await expect(ResourceBundle.loadBundle('M', 'fr', loader)).rejects.toMatchObject({ code: 'BUNDLE_LOAD_FAILED' });
  });
});

test('the constructor makes a bundle of one file, with a parent if given', () => {
  const parent = new ResourceBundle('a=1\nb=2', { baseName: 'M' });
  const bundle = new ResourceBundle({ a: 'eins' }, { locale: 'de', parent });
  expect(stringsOf(bundle)).toEqual(['eins', '2']);
  expect([bundle.getBaseBundleName(), String(bundle.getLocale()), String(parent.getLocale())]).toEqual(['M', 'de', '']);
});

test.each([
  [() => ResourceBundle.getBundle(null as never, 'de', FILES), /^baseName must/],
  [() => ResourceBundle.getBundle('M', null as never, FILES), /^locale must/],
  [() => ResourceBundle.getBundle('M', 'de', './folder' as never), /^source must/],
  [() => ResourceBundle.getBundle('M', 'de', FILES, { locales: 'de' }), /^locales must/],
  [() => ResourceBundle.getBundle('M', 'de', (() => Promise.reject(new Error())) as never), /loadBundle/],
  [() => ResourceBundle.getBundle('M', 'de', { M: { a: null } } as never), /"a" in the content of M must/],
  [() => ResourceBundle.getBundle('M', 'de', FILES).getString(undefined as never), /^key must/],
  [() => new ResourceBundle(null as never), /^content must/],
  [() => new ResourceBundle('', { parent: {} as never }), /^parent must/],
])('names a wrong argument (%#)', (call, message) => {
  expect(call).toThrow(expect.objectContaining({ code: 'WRONG_TYPE', message: expect.stringMatching(message) }));
});
