import { parseMessage } from '@x/message-format';
import { expect, test } from 'vitest';
import { checkMarkup } from '../../src/markup/check-markup.js';
import { toSafeList } from '../../src/options/safe-list.js';

const check = (pattern: string, base?: string) =>
  checkMarkup(parseMessage(pattern), base && parseMessage(base), pattern, toSafeList());

test.each([
  ['a <font color=red>b</font>', 'the element <font>', 2],
  ['a <b onclick="go()">b</b>', 'the attribute "onclick" of <b>', 2],
  ['<i>a</i> <a href="javascript:go()">b</a>', 'the script URL in "href" of <a>', 9],
  ['<b {0}>', 'the attribute "{0}" of <b>', 0],
  ["{0,choice,0#|1#'<img src=x>'}", 'the element <img>', 16],
  ['<b>'.repeat(65), 'shown as text', 0],
])('reports what is left out of %s', (pattern, words, offset) => {
  expect(check(pattern)).toMatchObject([{ rule: 'unsafe-markup', message: expect.stringContaining(words), offset }]);
});

const BASE = 'See <a href="{0}/configure" class=x title=Settings>this</a>.';

test.each([
  ['Siehe dies.', 'nothing where the base has <a href="{0}/configure">'],
  ['<a class=x href="https://example.org">dies</a>', 'has <a href="https://example.org"> where'],
  ['<a class=x href="{0}/configure"><b>dies</b></a>', 'has <b> where the base has nothing'],
])('reports that %s differs from the base', (pattern, words) => {
  expect(check(pattern, BASE)).toMatchObject([{ rule: 'markup-mismatch', message: expect.stringContaining(words) }]);
});

test('passes over quotes, titles, looks, line breaks and text that is no element', () => {
  expect(check("<niemand><br><A title=Optionen target=''_blank'' href={0}/configure>dies</A>", BASE)).toEqual([]);
});
