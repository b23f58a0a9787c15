import { compileBundles } from '@x/catalog';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf } from '../check.js';
import { typeCheck } from '../type-check.js';

test('a wrong key or wrong arguments fail to compile', () => {
  const folder = folderOf({
    'java/J.properties':
      'title=*/ Hi @deprecated\nowes={0} owes {1,number} since {2,date}\ngap={1,list}\nn={0}\nfar={0} {40,number}',
    'java/J_de.properties': 'surplus=1\nn={0,choice,1#a|1<{0}}',
    'more/W.properties': 'hi=${user.name} ${user.pets[0]} ${label}',
    'more/V.properties': "size={min} ${inclusive == true ? 'or more' : ''}",
    'more/K.properties': 'hi=Hi {0}\nbye=Bye\nbad={0',
    'more/K_de.properties': 'hi={0,date} {1}\nbye={0}\nOnly\\ here=Nur hier',
    'more/S.properties': 'hi=Hi {0}',
    'icu/I.properties': 'files=<b>{who}</b> {n,plural,one{#}other{#}} {g,select,other{}}',
  });
  compileBundles(join(folder, 'java'), folder);
  compileBundles(join(folder, 'icu'), folder, { syntax: 'icu', tags: true });
  const overrides = [
    { files: 'W', syntax: 'wicket' },
    { files: 'V', syntax: 'bean-validation' },
    { files: 'S', plainDates: false },
  ] as const;
  compileBundles(join(folder, 'more'), folder, { overrides, keepGoing: true, data: 'cldr' });

  const code = `
    import { serializeMessages } from '@x/catalog/runtime';
    import { load, locales, restore, type Key } from './J/index.js';
    import german from './J/de.js';
    import { load as loadIcu } from './I/index.js';

    const t = await load(locales[0] satisfies 'de', { timeZone: 'UTC' });
    const date = new Date();
    t('title' satisfies Key) satisfies string;
    t('owes', ['Ana', 5n, date]);
    t('far', ['a', ${'0, '.repeat(40)}]);
    // @ts-expect-error
    t('far', ['a', 0]);
    t('gap', [undefined, new Set(['a'])]);
    german().toParts('owes', [new Map(), 5, 0])[0]?.value satisfies string | undefined;
    // @ts-expect-error
    t('titel');
    // @ts-expect-error
    t('surplus');
    // @ts-expect-error
    t('title', ['more']);
    // @ts-expect-error
    t('owes');
    // @ts-expect-error
    t('owes', ['Ana', 5]);
    // @ts-expect-error
    t('owes', ['Ana', '5', date]);
    german()('owes', [date, 5, date]);
    // @ts-expect-error
    t('n', ['German chooses by it']);

    const icu = await loadIcu();
    icu('files', { b: (chunks) => chunks, who: 'Ana', n: 1, g: 'f' });
    // @ts-expect-error
    icu('files', { b: (chunks) => chunks, who: 'Ana', n: '1', g: 'f' });
    // @ts-expect-error
    icu('files', { who: 'Ana', n: 1, g: 'f' });

    (await load(['de-CH', 'en'], { currency: 'CHF', onMissing: (key) => key })).locale satisfies string;
    restore(serializeMessages(t, ['title']))('title');
    const h = (name: string, attributes: object, ...children: unknown[]) => ({ name, attributes, children });
    t.toNodes('title', undefined, h);
    t.toNodes('n', [1], h);
    // @ts-expect-error
    t.toNodes('n', undefined, h);
    // @ts-expect-error
    restore(serializeMessages(icu));

    const wicket = await (await import('./W/index.js')).load();
    wicket('hi', { user: { name: 'Ana', pets: ['Rex'] as string[] }, label: 1 });
    // @ts-expect-error
    wicket('hi', { user: { pets: [] }, label: 1 });

    const validation = await (await import('./V/index.js')).load();
    validation('size', { min: 1, inclusive: true });
    // @ts-expect-error
    validation('size', { inclusive: true });

    // A faulty translation asks nothing of callers.
    const kept = await (await import('./K/index.js')).load();
    [kept('hi', ['Ana']), kept('hi', ['Ana', 2]), kept('bye'), kept('bad'), kept('Only here')];
    // @ts-expect-error
    kept('hi');
    // @ts-expect-error
    (await import('./K/de.js')).default({ locale: 'fr' });

    // @ts-expect-error
    (await (await import('./S/index.js')).load())('hi', [date]);
  `;
  expect(typeCheck(folder, code)).toEqual([]);
});
