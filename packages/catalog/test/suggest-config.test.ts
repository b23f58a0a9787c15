import { checkBundles, suggestConfig } from '@x/catalog';
import { expect, test } from 'vitest';
import { folderOf } from './check.js';

function suggest(files: Record<string, string>) {
  const root = folderOf(files);
  const { options } = suggestConfig(root, root);
  return { options, check: () => checkBundles([root], { ...options, root }) };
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
  [{ 'M.properties': "a=%s doesn't exist" }, 'text'],
  [{ 'M.properties': 'a=Hi {{name}}' }, 'text'],
])('%j is %s', (files, habit) => {
  const { syntax, rawWithoutArguments } = suggest(files).options;
  expect(rawWithoutArguments ? 'spring' : syntax).toBe(habit);
});

test('the locales are those of all bundles, and a base file that repeats a translation is in its language', () => {
  const files = { 'M.properties': 'a=Hallo', 'M_de.properties': 'a=Hallo', 'M_en.properties': 'a=Hello' };
  expect(suggest({ ...files, 'N_iw.properties': '', 'N_pt-BR.properties': '' }).options).toMatchObject({
    baseLocale: 'de',
    locales: ['de', 'en', 'he'],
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
    exclude: ['core/src/test', `core/${RESOURCES}/db [(]1[)].properties`],
    overrides: [
      { files: [`core/${RESOURCES}/ValidationMessages`], syntax: 'bean-validation' },
      { files: ['./web'], syntax: 'wicket' },
    ],
  });
  expect(check()).toMatchObject({ findings: [], files: 10 });
});

test('the bundles of tests are kept where there are no others', () => {
  expect(suggest({ 'src/test/resources/M.properties': 'a=Hi' }).options.exclude).toBeUndefined();
});
