import { compileBundles } from '@x/catalog';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf } from './check.js';
import { typeCheck } from './type-check.js';

test('a wrong key or wrong arguments fail to compile', () => {
  const folder = folderOf({
    'java/J.properties': 'title=*/ Hi @deprecated\nowes={0} owes {1,number} since {2,date}\ngap={1,list}\nn={0}',
    'java/J_de.properties': 'surplus=1\nn={0,choice,1#a|1<{0}}',
    'icu/I.properties': 'files=<b>{who}</b> {n,plural,one{#}other{#}} {g,select,other{}}',
  });
  compileBundles(join(folder, 'java'), folder);
  compileBundles(join(folder, 'icu'), folder, { syntax: 'icu', tags: true });

  const code = `
    import { load, locales, type Key } from './J/index.js';
    import german from './J/de.js';
    import { load as loadIcu } from './I/index.js';

    const t = await load(locales[0] satisfies 'de', { timeZone: 'UTC' });
    const date = new Date();
    t('title' satisfies Key) satisfies string;
    t('owes', ['Ana', 5n, date]);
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
  `;
  expect(typeCheck(folder, code)).toEqual([]);
});
