import { checkBundles, suggestConfig } from '@x/catalog';
import { describe, expect, test } from 'vitest';
import { folderOf } from './check.js';

function suggest(files: Record<string, string>) {
  const root = folderOf(files);
  const suggestion = suggestConfig(root, root);
  const { options } = suggestion;
  return { ...suggestion, check: () => checkBundles([root], { ...options, root }) };
}

const SPRING_POM = '<groupId>org.springframework.boot</groupId>';
const RESOURCES = 'src/main/resources';

test.each([
  [{ 'M.properties': 'a=Hi {0}' }, 'java'],
  [{ 'M.properties': 'a=Hi' }, 'java'],
  [{ 'M.properties': "a=Set $'{'HOME} or '${HOME}'" }, 'java'],
  [{ 'M.properties': 'a=Hi', 'M_fr.properties': "a=l''un l''autre\nb=d''eux\nc=l'un" }, 'java'],
  [{ 'M.properties': 'a=Hi', 'M_fr.properties': "a=l'un" }, 'spring'],
  [{ 'messages.properties': 'a=At least {min}' }, 'spring'],
  [{ 'pom.xml': SPRING_POM, [`${RESOURCES}/messages.properties`]: 'a=Hi' }, 'spring'],
  [{ 'pom.xml': SPRING_POM, [`${RESOURCES}/Messages.properties`]: 'a=Hi' }, 'java'],
  [
    {
      [`${RESOURCES}/application.properties`]: 'spring.messages.always-use-message-format=true',
      [`${RESOURCES}/messages.properties`]: 'a=Hi',
    },
    'java',
  ],
  [{ 'M.properties': 'a={0}\nb={0}\nc={n, plural, one {#} other {#}}' }, 'icu'],
  [{ 'M.properties': 'a=Hi {name}' }, 'icu'],
  [{ 'M.properties': "a='${label}' is required" }, 'wicket'],
  [{ 'M.utf8.properties': 'a=Hi' }, 'wicket'],
  [{ 'ValidationMessages.properties': 'a=Wrong' }, 'bean-validation'],
  [{ 'M.properties': "a=Under ${inclusive ? 'or at ' : ''}{value}" }, 'bean-validation'],
  [{ 'M.properties': "a=%s doesn't exist" }, 'printf'],
  [{ 'M.properties': 'a=Hi {{name}}' }, '{{name}}'],
  [{ 'M.properties': 'a=Hi %{name}' }, '%{name}'],
  [{ 'M.properties': "a=Added '%0' to %1." }, '%0'],
  [{ 'M.properties': 'a=Up to 100% at http://a.example/b%20c' }, 'java'],
  [{ 'pom.xml': '', 'M.properties': 'a=Hi {name}' }, '{name}'],
  [{ 'pom.xml': 'com.ibm.icu', 'M.properties': 'a=Hi {name}' }, 'icu'],
  [{ 'pom.xml': '', 'M.properties': 'a=Hi ${name}' }, '${name}'],
])('%j is %s', (files, habit) => {
  expect(habitOf(suggest(files).options)).toBe(habit);
});

const habitOf = ({ syntax, rawWithoutArguments, placeholder }) =>
  placeholder ?? (rawWithoutArguments ? 'spring' : syntax);
const inResources = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${RESOURCES}/${name}`, text]));
const TEXTS = inResources({ 'i18n/texts.properties': "a=It''s {0}\nb=It''s" });
const STRUTS = '<groupId>org.apache.struts</groupId>';
const strutsNaming = (names) => `<constant name="struts.custom.i18n.resources" value="${names}"/>`;
const SPRING_APP = { 'pom.xml': SPRING_POM, ...inResources({ 'messages.properties': "a=It's" }) };
const FIELDS = Array.from({ length: 10 }, (_, index) => `Dialog_text${index}=Open`).join('\n');

test.each([
  [
    'spring',
    'application.properties names it',
    { ...TEXTS, ...inResources({ 'application.properties': 'spring.messages.basename=a, i18n/texts' }) },
  ],
  [
    'spring',
    'application.yaml names it',
    { ...TEXTS, ...inResources({ 'application.yaml': 'spring.messages:\n  basename: [a, "classpath:i18n/texts"]' }) },
  ],
  [
    'spring',
    'application.yml names it',
    {
      ...TEXTS,
      [`app/${RESOURCES}/application.yml`]: 'a: *gone\n---\nspring: { messages: { basename: "${B:i18n.texts}" } }',
    },
  ],
  [
    'java',
    '0 write an apostrophe once and 1 twice',
    {
      ...TEXTS,
      ...inResources({ 'application.yml': '# spring.messages.basename: i18n/texts\nother:\n  basename: i18n/texts' }),
    },
  ],
  [
    'java',
    'application.yml sets always-use',
    { ...SPRING_APP, ...inResources({ 'application.yml': 'spring:\n  messages:\n    alwaysUseMessageFormat: true' }) },
  ],
  [
    'spring',
    'Config.java names it',
    {
      ...TEXTS,
      'pom.xml': SPRING_POM,
      'src/main/java/Config.java': 'var s = new ResourceBundleMessageSource(); s.setBasenames("a", "i18n/texts");',
    },
  ],
  [
    'java',
    'beans.xml sets always-use',
    {
      ...SPRING_APP,
      'src/main/webapp/beans.xml':
        '<bean id="m" class="ResourceBundleMessageSource"><property name="alwaysUseMessageFormat" value="true"/></bean>',
    },
  ],
  ['java', 'pom.xml shows Struts', { ...SPRING_APP, 'pom.xml': SPRING_POM + STRUTS }],
  ['java', 'struts.xml shows Struts', { ...SPRING_APP, ...inResources({ 'struts.xml': '<struts/>' }) }],
  [
    'spring',
    'pom.xml shows Spring',
    {
      ...SPRING_APP,
      'pom.xml': `${SPRING_POM}<!-- ${STRUTS} --><dependencyManagement>${STRUTS}</dependencyManagement>`,
    },
  ],
  [
    'spring',
    'build.gradle shows Spring',
    {
      'build.gradle': "id 'org.springframework.boot'",
      'web/build.gradle': '',
      [`web/${RESOURCES}/messages.properties`]: 'a=Hi',
    },
  ],
  [
    'nls',
    "M.java extends Eclipse's NLS",
    { 'src/a/M.properties': 'a=Hi {0}', 'src/a/M.java': 'class M extends NLS {}' },
  ],
  [
    'nls',
    "UI.java extends Eclipse's NLS",
    {
      [`${RESOURCES}/a/ui_text.properties`]: 'a=Hi',
      'src/main/java/a/UI.java': 'class UI extends NLS { String N = "a.ui_text"; }',
    },
  ],
  [
    'java',
    'nothing shows whether',
    { 'src/a/M.properties': 'a=Hi {0}', 'src/a/N.java': 'class N extends NLS { String N = "a.other"; }' },
  ],
  ['nls', 'No class shows it', { 'M.properties': `${FIELDS}\nDialog_error=Can't open {0}` }],
  [
    'java',
    'nothing shows whether',
    { 'M.properties': `${FIELDS}\nDialog_error=Can't open {0}`, 'M.java': 'class M {}' },
  ],
  [
    'text',
    'it translates META-INF/MANIFEST.MF',
    { 'OSGI-INF/l10n/bundle.properties': "a=It's", 'META-INF/MANIFEST.MF': '' },
  ],
  ['java', 'a Jelly view', { 'index.properties': "a=It's", 'index.jelly': '' }],
  ['java', "Play's names", { 'conf/messages': "a=It's", 'conf/messages.pt-BR': "a=d'um" }],
  [
    'wicket',
    'pom.xml shows Wicket',
    { 'pom.xml': 'org.apache.wicket', 'src/Page.properties': 'a=Hi {0}', 'src/Page.java': '' },
  ],
  [
    'java',
    "extends GWT's Messages",
    { 'M.properties': "a=It's", 'M.java': 'import com.google.gwt.i18n.client.Messages;' },
  ],
  ['java', "no support for GWT's key[one]", { 'M.properties': 'a={0} files\na[one]=One file' }],
  [
    'spring',
    'while Struts names other bundles',
    {
      ...TEXTS,
      ...inResources({
        'application.properties': 'spring.messages.basename=i18n/texts',
        'struts.xml': strutsNaming('global'),
      }),
    },
  ],
  [
    'java',
    'Struts formats every message',
    {
      ...TEXTS,
      ...inResources({
        'application.properties': 'spring.messages.basename=i18n/texts',
        'struts.xml': strutsNaming('global, i18n.texts'),
      }),
    },
  ],
  [
    'java',
    'nothing shows whether',
    { 'pom.xml': '', 'M.properties': 'a=${project.version}\nb=On ${day}\nc={0} files' },
  ],
  ['${name}', '{0} stays as text', { 'pom.xml': '', 'M.properties': 'a=Hi ${name}\nb=On ${day}\nc={0} files' }],
  ['java', 'set baseLocale', { 'M.properties': 'a=Guten Tag', 'M_en.properties': 'a=Good day' }],
  ['java', 'these are bundles: Report.', { 'Report.properties': 'a=Not found' }],
  ['java', 'pass onMissing', { 'index_de.properties': 'Name=Der Name' }],
])('the habit %s has the evidence "%s"', (habit, evidence, files) => {
  const { options, reasons } = suggest(files);
  expect([habitOf(options), reasons.join('\n')]).toEqual([habit, expect.stringContaining(evidence)]);
});

test("Spring's encoding goes to the bundles that Spring reads", () => {
  const files = { ...SPRING_APP, ...inResources({ 'application.properties': 'spring.messages.encoding=Shift_JIS' }) };
  expect(suggest(files).options.encoding).toBe('Shift_JIS');
  const { options } = suggest({ ...files, ...inResources({ 'Mail.properties': 'a=Dear {0}' }) });
  expect(options).not.toHaveProperty('encoding');
  expect(options.overrides).toEqual([{ files: [`${RESOURCES}/messages`], encoding: 'Shift_JIS' }]);
});

const LEGACY = 'spring.messages.encoding=ISO-8859-1\nspring.messages.always-use-message-format=true';

test.each([[{}], [{ 'application.properties': 'spring.application.name=shop' }]])(
  "Spring's settings stay with a module that has the bundle which they name, beside one with %j",
  (ofShop) => {
    const inModule = (name, files) =>
      Object.entries({ ...SPRING_APP, ...inResources(files) }).map(([path, text]) => [`${name}/${path}`, text]);
    const admin = inModule('admin', { 'application.properties': `spring.messages.basename=messages\n${LEGACY}` });
    const shop = inModule('shop', { ...ofShop, 'messages_de.properties': 'a=Spät' });
    const { options } = suggest(Object.fromEntries([...admin, ...shop]));
    expect([habitOf(options), options.encoding]).toEqual(['spring', undefined]);
    expect(options.overrides).toEqual([
      { files: [`admin/${RESOURCES}/messages`], syntax: 'java', rawWithoutArguments: false, encoding: 'ISO-8859-1' },
    ]);
  },
);

// From recollection of Spring Boot's manual.
describe.each([
  ['a file', { 'application-old.properties': LEGACY }],
  [
    'a document of properties',
    { 'application.properties': `a=b\n#---\nspring.config.activate.on-profile=old\n${LEGACY}` },
  ],
  [
    'a document of YAML',
    {
      'application.yaml': `a: b\n---\nspring: { config: { activate: { on-profile: [old] } } }\n${LEGACY.replaceAll('=', ': ')}`,
    },
  ],
])('the settings of a profile in %s', (_, files) => {
  const suggestWith = (text) => suggest({ ...SPRING_APP, ...inResources({ ...files, 'application.yml': text }) });

  test('do not count, and are named, while it is not active', () => {
    const { options, reasons } = suggestWith('spring.profiles.active: dev');
    expect([habitOf(options), options.encoding]).toEqual(['spring', undefined]);
    expect(reasons.join()).toContain('a profile that no file activates');
  });

  test('win over the others once it is', () => {
    const { options } = suggestWith('spring.profiles.active: dev,old\nspring.messages.encoding: Shift_JIS');
    expect([habitOf(options), options.encoding]).toEqual(['java', 'ISO-8859-1']);
  });
});

test("a bundle that doubles its apostrophes is not Spring's for lying beside one that is", () => {
  const { options } = suggest({ ...SPRING_APP, ...inResources({ 'Report.properties': "a=It''s done\nb=Page {0}" }) });
  expect(options).toMatchObject({ overrides: [{ files: [`${RESOURCES}/messages`], rawWithoutArguments: true }] });
});

test.each([
  ['de', { 'M_de.properties': '# As the base file', 'M_en.properties': 'a=One\nb=Two' }],
  [undefined, { 'M_de.properties': '', 'M_en.properties': 'a=One' }],
  [undefined, { 'M_de.properties': '', 'M_fr.properties': '', 'M_en.properties': 'a=One\nb=Two' }],
])('the base locale is %s beside %j', (baseLocale, files) => {
  expect(suggest({ 'M.properties': 'a=Eins\nb=Zwei', ...files }).options.baseLocale).toBe(baseLocale);
});

test("beside Spring, a validator's bundle may name the field", () => {
  const validator = inResources({ 'ValidationMessages.properties': 'a={0} must be at least {min}' });
  const { check } = suggest({ ...SPRING_APP, ...inResources({ 'messages_de.properties': 'a=Ja' }), ...validator });
  expect(check()).toMatchObject({ findings: [], bundles: 2 });
});

test("a style of Wicket's needs no base file", () => {
  const { reasons } = suggest({ 'Page.utf8.properties': 'a=Hi', 'Page_xmas_de.utf8.properties': 'b=Hallo' });
  expect(reasons.join()).not.toContain('no base file');
});

test('settings are excluded and set no syntax, while a bundle without translations stays', () => {
  const settings = {
    'tinylog.properties': 'writer=console\nwriter.format={date} {level}: {message}',
    'context.properties': 'name=shop\nretries=3',
    'mime.properties': 'html=text/html\ncss=text/css',
    'queries.properties': 'find=select a from b where c = ?',
    'oauth.properties': 'client.secret=some long phrase\nclient.name=The shop',
    'db.properties': 'url=jdbc:h2:mem\nuser=sa',
    'db_it.properties': 'url=jdbc:h2:file\nuser=sa',
  };
  const bundles = {
    'M.properties': 'a=Hi',
    'M_de.properties': 'a=Hallo',
    'Errors.properties': 'a=Not found\nb={0,number}',
  };
  const { options } = suggest({ ...settings, ...bundles });
  expect(options).toEqual({ syntax: 'java', locales: ['de', 'en'], regions: true, exclude: expect.any(Array) });
  expect(options.exclude.toSorted()).toEqual(
    Object.keys(settings)
      .map((name) => `./${name}`)
      .sort(),
  );
});

describe('classPath', () => {
  const SPLIT = {
    'res/M.properties': 'a=One\nb=Two',
    'lang/M_de.properties': 'a=Eins',
    'fr/M_fr.properties': 'b=Deux',
  };

  test('is proposed where names and keys agree', () => {
    const { options, bundles, reasons } = suggest(SPLIT);
    expect(options.classPath).toEqual([['res', 'fr', 'lang']]);
    expect(bundles).toEqual([expect.stringMatching(/res.M$/)]);
    expect(reasons).toContain('classPath for res/M: the translations in fr have 1 key, of which it has 1');
  });

  test('is refused with the names of the bundles in its way', () => {
    const { reasons } = suggest({ ...SPLIT, 'res/N.properties': 'a=One', 'fr/N_fr.properties': 'x=Deux' });
    expect(reasons.join()).toContain('would make one bundle of fr/N and res/N');
  });

  test.each([
    ['other keys', { 'res/M.properties': 'a=One', 'lang/M_de.properties': 'x=Eins' }],
    ["a view's translations", { 'res/M.properties': 'a=One', 'lang/M_de.properties': 'a=Eins', 'lang/M.jelly': '' }],
    [
      'folders with other bundles of one name',
      { ...SPLIT, 'res/N.properties': 'a=One', 'lang/N.properties': 'x=Two', 'fr/N.properties': 'y=Six' },
    ],
  ])('is not proposed for %s', (_, files) => {
    expect(suggest(files).options).not.toHaveProperty('classPath');
  });
});

test('the locales are those of all bundles, and a base file that repeats a translation is in its language', () => {
  const files = { 'M.properties': 'a=Hallo', 'M_de.properties': 'a=Hallo', 'M_en.properties': 'a=Hello' };
  expect(suggest({ ...files, 'N_iw.properties': '', 'N_pt-BR.properties': '' })).toMatchObject({
    options: { baseLocale: 'de', locales: ['de', 'en', 'he'] },
  });
});

test('a repository of several modules is read without a finding, and no bundle of its own is lost', () => {
  const { options, check } = suggest({
    [`core/${RESOURCES}/Messages.properties`]: "a=It''s {0}",
    [`core/${RESOURCES}/Errors.properties`]: "a=Can''t",
    [`core/${RESOURCES}/Mail.properties`]: 'a=Dear {0}',
    [`core/${RESOURCES}/Menu.properties`]: 'a=Open {0}',
    [`core/${RESOURCES}/Log.properties`]: 'a=Saved {0}',
    [`core/${RESOURCES}/ValidationMessages.properties`]: 'a=At least {min}',
    [`core/${RESOURCES}/db (1).properties`]: 'url=${DB_URL}',
    'core/src/test/resources/Broken_fr.properties': 'a={',
    'core/target/classes/Messages.properties': 'a={',
    'web/src/main/java/a/Page.properties': 'a=Hi ${name}',
    'web/src/main/java/a/Form.properties': 'a=${label} is required',
    'web/src/main/java/b/Panel.properties': 'a=${count} left',
    'web/src/main/java/b/Plain.properties': "a=Don't",
  });
  expect(options).toEqual({
    syntax: 'java',
    locales: ['en'],
    regions: true,
    exclude: ['core/src/test', `core/${RESOURCES}/db [(]1[)].properties`],
    overrides: [
      { files: [`core/${RESOURCES}/ValidationMessages`], syntax: 'bean-validation' },
      { files: ['./web'], syntax: 'wicket', encoding: 'iso-8859-1' },
    ],
  });
  expect(check()).toMatchObject({ findings: [], files: 10 });
});

test('the bundles of tests are kept where there are no others', () => {
  expect(suggest({ 'src/test/resources/M.properties': 'a=Hi' }).options.exclude).toBeUndefined();
});
