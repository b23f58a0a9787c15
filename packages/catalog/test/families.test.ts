import { checkBundles, compileBundles } from '@x/catalog';
import { stringifyPropertiesXml } from '@x/resource-bundle';
import { symlinkSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { searchFamilies } from '../src/find/families.js';
import { toSettings } from '../src/options/options.js';
import { check, folderOf } from './check.js';

/** `M M_de:x` is two files. Each has the key after its colon, or else one that all share. */
const folderWith = (names: string) =>
  folderOf(
    Object.fromEntries(
      names.split(' ').map((name) => {
        const [stem, key = 'shared'] = name.split(':');
        return [`${stem}.properties`, key && `${key}=Some text`];
      }),
    ),
  );

const search = (folder: string) => searchFamilies(folder, toSettings({}));

/** Each bundle as its base name and its suffixes, in which `-` is the base file and `!` marks a misspelt one. */
const bundlesIn = (folder: string) =>
  search(folder).families.map(({ baseName, members }) =>
    [baseName, ...members.map(({ suffix, isMisspelt }) => (suffix || '-') + (isMisspelt ? '!' : ''))].join(' '),
  );

describe('names', () => {
  test.each([
    ['M M_de__POSIX M_es_419 M_fil M_iw M_xx M_zh_Hant_TW', ['M - de__POSIX es_419 fil iw xx zh_Hant_TW']],
    ['M: M_no_NO_NY: M_xx:', ['M - no_NO_NY xx']],
    ['m_es:a m_es_AR:b', ['m es es_AR']],
    ['m_de m_de_AT m_de_CH m_fr_CA m_sr m_sr_Latn', ['m de de_AT de_CH fr_CA sr sr_Latn']],
    ['error_messages error_messages_de', ['error_messages - de']],
    ['user:a user_de:a user_id user_id_de', ['user - de', 'user_id - de']],
    ['app app_dev app_test', ['app -', 'app_dev -', 'app_test -']],
    ['labels labels_new:a labels_run:b labels_ui:c', ['labels -', 'labels_new -', 'labels_run -', 'labels_ui -']],
    ['labels labels_ui:a labels_ui_de:a', ['labels -', 'labels_ui - de']],
    ['labels labels_new', ['labels - new']],
    ['labels_new labels_ui', ['labels_new -', 'labels_ui -']],
    ['m m_de m_de_mail:a', ['m - de', 'm_de_mail -']],
    ['m m_de m_de_mail', ['m - de de_Mail!']],
    ['m m_de_DE_mail:a m_en_US_WIN', ['m - en_US_WIN', 'm_de_DE_mail -']],
    ['index:a index_oc:b', ['index - oc']],
    ['Report Report_ID:a', ['Report -', 'Report_ID -']],
    ['help_my_java', ['help_my_java -']],
    ['M M_de M_de_fr', ['M - de de_FR!']],
    ['M_pt M_pt_br', ['M pt pt_BR!']],
  ])('%s', (names, bundles) => {
    expect(bundlesIn(folderWith(names))).toEqual(bundles);
  });

  test.each([
    ['pt-BR', 'pt_BR'],
    ['pt_br', 'pt_BR'],
    ['PT_BR', 'pt_BR'],
    ['DE', 'de'],
    ['pt-rBR', 'pt_BR'],
    ['sr@latin', 'sr_Latn'],
    ['sr_RS@latin', 'sr_Latn_RS'],
    ['ca@valencia', 'ca__valencia'],
    ['b+sr+Latn', 'sr_Latn'],
    ['zh_TW_#Hant', 'zh_Hant_TW'],
  ])('Java would not find M_%s', (written, suffix) => {
    expect(checkBundles([folderWith(`M M_pt M_${written}`)]).findings).toMatchObject([
      { rule: 'file-name', mend: `Rename it to M_${suffix}.properties` },
    ]);
  });
});

describe('forms', () => {
  const xml = (entries: string) => stringifyPropertiesXml({ k: 'HERE' }).replace(/<entry.*<\/entry>/, entries);

  test("Wicket's and Java's other forms join the bundle, and other XML does not", () => {
    const entry = xml('<entry key="a">1</entry>');
    const files = { 'M.utf8.properties': '', 'M_de.properties.xml': entry, 'M_fr.xml': entry, 'M_it.xml': '<beans/>' };
    expect(bundlesIn(folderOf(files))).toEqual(['M - de fr']);
  });

  test('a UTF-8 file is UTF-8, whatever the others are in', () => {
    const files = { 'M.utf8.properties': 'a=é', 'M_de.utf8.properties': Buffer.from('a=\xE9', 'latin1') };
    expect(check(files, { encoding: 'iso-8859-1' })).toEqual(['M_de.utf8.properties:1:3 unreadable-file']);
  });

  test.each([
    ['<entry key="a">&lt;&#x1F600;<!-- x --> {</entry>', '{</e', 'invalid-pattern'],
    ['<entry key="a">a<![CDATA[&amp; {]]></entry>', '{]]>', 'invalid-pattern'],
    ['<entry key="a"/><entry key="a">2</entry>', '<entry key="a">', 'duplicate-key'],
    ['<entry key="a">&nbsp;</entry>', '&nbsp;', 'unreadable-file'],
  ])('a finding in %s is at %s', (entries, place, rule) => {
    const column = entries.indexOf(place) + 1;
    expect(checkBundles([folderOf({ 'M.xml': xml(entries) })]).findings).toMatchObject([{ rule, column }]);
  });

  test('of two files of one locale, the loser is named', () => {
    expect(check({ 'M.properties': 'a=1', 'M.utf8.properties': 'b=2' })).toEqual([
      'M.utf8.properties:1:1 shadowed-file',
    ]);
  });
});

describe('a search', () => {
  const passedOver = (files: Record<string, string>) => {
    const folder = folderOf({ 'M.properties': '', ...files });
    const result = checkBundles([folder]);
    return result.passedOver.map(({ path, reason }) => `${relative(folder, path).replaceAll('\\', '/')} ${reason}`);
  };

  test.each([
    ['application-dev', "title=It's all {prose}"],
    ['build', 'version=1.2.3'],
    ['db', 'url=jdbc:h2:mem:test\nuser=sa\npassword=a{b'],
    ['version', 'version=${project.version}'],
    ['server', "port=8080\ncache.enabled=true\nhandler=com.acme.Handler\nbanner=It's up"],
  ])('passes over the settings in %s, and says so', (name, text) => {
    expect(passedOver({ [`${name}.properties`]: text })).toEqual([`${name}.properties settings`]);
  });

  test.each([
    { 'help.properties': 'url=https://example.org\nblurb=Read the manual' },
    { 'urls.properties': 'a=https://a.example\nb=https://b.example\nc=https://c.example\nd=See {0}' },
    { 'form.properties': 'password=Password\nuser=User' },
    { 'links.properties': 'url=https://example.org', 'links.jelly': '' },
    { 'links.properties': 'url=https://example.org', 'links_de.properties': 'url=https://example.org/de' },
    { 'build.properties': 'blurb=Starts a build' },
    { 'build_de.properties': 'a=1' },
    { 'i18n/application.properties': 'title=Shop' },
    { 'src/com/acme/build/classes/M.properties': '', 'src/com/acme/target/M.properties': '' },
    { 'pom.xml': '', 'target/pom.xml': '', 'target/M.properties': '' },
  ])('keeps %j', (files) => {
    expect(passedOver(files)).toEqual([]);
  });

  test('passes over the copies that a build made', () => {
    const files = { 'a/pom.xml': '', 'a/target/classes/M.properties': '', 'b/src/M.properties': '' };
    expect(passedOver({ ...files, 'b/build/resources/main/M.properties': '' })).toEqual([
      'a/target build-output',
      'b/build build-output',
    ]);
  });

  test('settings are checked when they are named, and compile whatever they hold', async () => {
    const folder = folderOf({ 'db.properties': 'url=jdbc:h2:mem:test\npassword=a{b' });
    expect(checkBundles([join(folder, 'db.properties')]).findings).toMatchObject([{ rule: 'invalid-pattern' }]);
    expect(compileBundles(folder, join(folder, 'out'))).toMatchObject({ errors: [], warnings: [] });
    const { load } = await import(join(folder, 'out/db/index.js'));
    expect((await load('en'))('password')).toBe('a{b');
  });

  test.each([
    [['target', 'db.*'], 3],
    [['**/src/test'], 4],
    [['a\\src\\test\\'], 4],
    [['./M.properties'], 4],
    [['*/src/*'], 3],
  ])('excludes %j', (exclude, files) => {
    const root = folderWith('M target/M db.test a/src/test/M a/src/main/M node_modules/x/M .git/M');
    expect(checkBundles([root], { exclude, root }).files).toBe(files);
  });

  test('enters an excluded folder that it is sent to', () => {
    const root = folderWith('src/test/M');
    expect(checkBundles([join(root, 'src/test')], { exclude: ['src/test'], root }).files).toBe(1);
  });

  test('counts each file once, despite paths that overlap and links that circle', () => {
    const folder = folderWith('a/M a/M_de');
    symlinkSync(folder, join(folder, 'a/up'), 'junction');
    symlinkSync('self', join(folder, 'a/self'));
    symlinkSync('M_fr.properties', join(folder, 'a/M_fr.properties'));
    const result = checkBundles([folder, join(folder, 'a/M.properties')]);
    expect(result).toMatchObject({ files: 2, bundles: 1 });
    expect(result.passedOver.map(({ path, reason }) => [basename(path), reason])).toEqual([
      ['M_fr.properties', 'unreadable'],
    ]);
  });

  test('holds one file against its base, and reports it alone', () => {
    const folder = folderOf({ 'M.properties': "a=It's", 'M_de.properties': 'a={0}', 'M_fr.properties': 'a={' });
    expect(checkBundles([join(folder, 'M_de.properties')])).toMatchObject({
      files: 1,
      findings: [{ rule: 'unknown-argument' }],
    });
  });
});
