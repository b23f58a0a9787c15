import { checkBundles } from '@x/catalog';
import { describe, expect, test } from 'vitest';
import { check, findingsFor, folderOf, pointed } from '../check.js';
import { compile } from '../compile/compile.js';

const icu = { syntax: 'icu', off: ['plural-category'] } as const;

test.each([
  ['{g,select,weiblich{Sie} male{Er} other{Es}}', ['translated-select weib']],
  ['{g,select,Female{Sie} male{Er} other{Es}}', ['translated-select Fema']],
  ['{g,select,female{Sie} male{Er} neuter{Es} other{Es}}', []],
  ['{g,select,female{Sie} other{Er}}', []],
])('the select %s has %j', (translation, findings) => {
  expect(pointed('{g,select,female{She} male{He} other{They}}', ['de', translation], icu)).toEqual(findings);
});

// CLDR's rules: Russian 21 is one, Slovene 102 is two, Latvian 10 is zero, and English 21st is one.
test.each([
  ['ru', '{n,plural,one{один файл} other{# файлов}}', '21'],
  ['sl', '{n,plural,one{# a} two{dve} other{{n} b}}', '102'],
  ['lv', '{n,plural,zero{nav} other{# faili}}', '10'],
  ['en', '{n,selectordinal,one{first} other{#th}}', '21'],
  ['ru', '{n,plural,=1{один} one{# файл} other{# файлов}}', undefined],
  ['ru', '{n} {n,plural,one{файл} other{файлов}}', undefined],
  ['de', '{n,plural,one{eine Datei} other{# Dateien}}', undefined],
  ['fr', '{n,plural,one{un fichier} other{# fichiers}}', undefined],
])('in %s, %s hides the count %s', (locale, translation, count) => {
  const findings = findingsFor('{n,plural,other{# files}}', [locale, translation], icu);
  expect(findings.map(({ rule, message }) => [rule, /\d+/.exec(message)?.[0]])).toEqual(
    count ? [['hidden-count', count]] : [],
  );
});

test.each([
  ['icu', 'You have {n,plural,one{a file} other{}}', true],
  ['icu', '{n,plural,one{#} other{ }}', true],
  ['icu', '{g,select,female{She} male{He} other{}}', true],
  ['java', '{0,choice,0#no files|1#one file|1<}', true],
  ['java', 'Got {0,choice,0#none|1#{0}|1<}.', true],
  ['icu', 'They run{n,plural,one{s} other{}}', false],
  ['icu', 'Cher{g,select,female{e} other{}} client', false],
  ['icu', '{draft,select,true{Draft} other{}}', false],
  ['java', '{0,choice,0#No files. |0<}Add one', false],
  ['java', 'file{0,choice,0#s|1#|1<s}', false],
])('in %s, whether %s lacks its last text is %s', (syntax, text, isFaulty) => {
  expect(findingsFor(text, undefined, { syntax }).map(({ rule }) => rule)).toEqual(isFaulty ? ['empty-branch'] : []);
});

// JDK 17.0.15 throws for the first four, and prints the fifth as one branch.
test.each([
  ['{0,choice,0#无｜1#一}', ['choice-separator ｜1#一']],
  ['{0,choice,0#a 1#b}', ['choice-separator 1#b}']],
  ['{0,choice,0#a<b>c</b>|1#d}', ['choice-separator <b>c']],
  ['{0,choice,0#{0,number,#}|1#b}', ['choice-separator #}|1']],
  ['{0,choice,0#a｜1＃b}', ['choice-separator ｜1＃b']],
  ["{0,choice,0#a'#'｜b|1#'<'}", []],
])('the choice %s has %j', (text, findings) => {
  expect(pointed(text)).toEqual(findings);
});

test.each([
  ['dd/MM/aaaa', 'aaaa'],
  ['dd/MM/aa HH:mm', 'aa H'],
  ["d 'de' MMMM 'de' aaaa", 'aaaa'],
  ['дд.ММ.гггг', 'дд.М'],
  ['dd.ММ.yyyy', 'ММ.y'],
  ['d.М.yyyy', 'М.yy'],
  ['åååå-MM-dd', 'åååå'],
  ['короткий', 'коро'],
  ['h:mm aa', undefined],
  ['dd/MM hh:mm aa', undefined],
  ['d MMMM yyyy г.', undefined],
  ['yyyy年M月d日', undefined],
  ['EEEE, суббота', undefined],
  ["'гг' yyyy", undefined],
])('the date style %s is localized at %s', (style, place) => {
  expect(pointed(`{0,date,${style}}`)).toEqual(place ? [`localized-date ${place}`] : []);
});

test.each([
  ['Save file', '????????? ????', true],
  ['Save {0}', '{0} ??', true],
  ['Save?', '??????????', true],
  ['Size', 'Gr??e', true],
  ['For you', 'F?r dich', true],
  ['Really?', 'Wirklich???', false],
  ['Unknown: ???', 'Unbekannt: ???', false],
  ['See the page', 'Siehe https://example.org/a?b', false],
  ['Save?', '¿Guardar?', false],
])('whether %s has lost its letters as %s is %s', (base, translation, isLost) => {
  expect(findingsFor(base, ['de', translation]).map(({ rule }) => rule)).toEqual(isLost ? ['garbled-text'] : []);
});

test('an escape whose backslash is doubled is a finding, unless the text is about escapes', () => {
  const base = 'a=Summer\nb=Write \\\\u0041 or [\\\\u4e00-\\\\u9fa5]';
  const files = { 'M.properties': base, 'M_fr.properties': 'a=\\\\u00e9t\\\\u00e9\nb=\\\\u00e9' };
  expect(check(files)).toEqual(['M_fr.properties:1:3 doubled-escape']);
});

describe("GWT's forms", () => {
  const files = {
    'M.properties': 'files={0} files\nfiles[one]=One file\ncolumn[A]=A',
    'M_ru.properties': 'files={0} файлов\nfiles[one]={0} файл\nfiles[few]={0} файла\nfiles[\\=0]=Нет\ncolumn[A]=А',
    'M_ja.properties': 'files={0} 個\ncolumn[A]=A',
  };

  test('are said once a file not to be supported, and are neither surplus nor missing', () => {
    expect(check(files)).toEqual(['M.properties:2:1 gwt-plural', 'M_ru.properties:2:1 gwt-plural']);
    expect(checkBundles([folderOf(files)]).findings[1]).toMatchObject({
      keys: ['files[one]', 'files[few]', 'files[=0]'],
      mend: expect.stringMatching(/^Keep it/),
    });
  });

  test('are compiled as keys, with a warning', async () => {
    const { load, warnings } = compile(files);
    expect([warnings.length, (await load('ru'))('files[few]', [2])]).toEqual([2, '2 файла']);
  });
});
