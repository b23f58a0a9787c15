import { lingui as linguiPlugin } from '@lingui/vite-plugin';
import { join } from 'node:path';
import { AMOUNT, type App, COUNT, DAY, NAME, show } from './app.js';
import { BASE_LOCALE, fill, listMessages, LOCALES, type Message } from './bundle.js';

const CONFIG = {
  locales: LOCALES,
  sourceLocale: BASE_LOCALE,
  catalogs: [{ path: '<rootDir>/locales/{locale}', include: ['src'] }],
};

const ARGUMENTS = {
  text: '',
  name: `, { name: ${NAME} }`,
  choice: `, { count: ${COUNT} }`,
  due: `, { amount: ${AMOUNT}, day: ${DAY} }, { formats: { money: { style: 'currency', currency: 'EUR' } } }`,
};

/** Its catalogs hold only the messages in use, as they do after `lingui extract --clean`. */
export const lingui: App = {
  files: (used) => ({
    ...Object.fromEntries(LOCALES.map((locale) => [`locales/${locale}.po`, catalogOf(locale, used.length)])),
    'lingui.config.js': `export default ${JSON.stringify(CONFIG)};`,
    'src/main.js': `
      import { i18n } from '@lingui/core';
      const locales = ${JSON.stringify(LOCALES)};
      const wishes = navigator.languages.flatMap((tag) => [tag, tag.split('-')[0]]);
      const locale = wishes.find((tag) => locales.includes(tag)) ?? '${BASE_LOCALE}';
      const { messages } = await import(\`../locales/\${locale}.po\`);
      i18n.loadAndActivate({ locale, locales: navigator.languages, messages });
      ${show(used.map(({ key, kind }) => `i18n._('${key}'${ARGUMENTS[kind]})`))}`,
  }),
  plugins: (root) => linguiPlugin({ cwd: root, configPath: join(root, 'lingui.config.js') }),
};

function catalogOf(locale: string, count: number): string {
  const entryOf = (message: Message): string =>
    `#. js-lingui-explicit-id\nmsgid "${message.key}"\nmsgstr ${JSON.stringify(patternOf(message))}\n`;
  return listMessages(locale).slice(0, count).map(entryOf).join('\n');
}

function patternOf(message: Message): string {
  if (message.kind === 'choice') {
    return `{count, plural, =0 {${message.none}} =1 {${message.one}} other {${fill(message.more, '#')}}}`;
  }
  return message.kind === 'due'
    ? fill(message.text, '{amount, number, money}', '{day, date}')
    : fill(message.text, '{name}');
}
