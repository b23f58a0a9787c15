import { paraglideVitePlugin } from '@inlang/paraglide-js';
import { join } from 'node:path';
import { AMOUNT, type App, COUNT, DAY, NAME, show } from './app.js';
import { BASE_LOCALE, fill, listMessages, LOCALES, type Message } from './bundle.js';

const SETTINGS = {
  baseLocale: BASE_LOCALE,
  locales: LOCALES,
  // By default it fetches this plugin from a CDN.
  modules: ['./node_modules/@inlang/plugin-message-format/dist/index.js'],
  'plugin.inlang.messageFormat': { pathPattern: './messages/{locale}.json' },
};

const ARGUMENTS = {
  text: '',
  name: `{ name: ${NAME} }`,
  choice: `{ count: ${COUNT} }`,
  due: `{ amount: ${AMOUNT}, day: ${DAY} }`,
};

/** Each message is a function that holds all its translations, and the bundler drops those that are not called. */
export const paraglide: App = {
  files: (used) => ({
    ...Object.fromEntries(LOCALES.map((locale) => [`messages/${locale}.json`, catalogOf(locale)])),
    'project.inlang/settings.json': JSON.stringify(SETTINGS),
    'src/main.js': `
      import { m } from './paraglide/messages.js';
      ${show(used.map(({ key, kind }) => `m.${key}(${ARGUMENTS[kind]})`))}`,
  }),
  plugins: (root) =>
    paraglideVitePlugin({
      project: join(root, 'project.inlang'),
      outdir: join(root, 'src/paraglide'),
      strategy: ['preferredLanguage', 'baseLocale'],
    }),
};

function catalogOf(locale: string): string {
  return JSON.stringify(Object.fromEntries(listMessages(locale).map((message) => [message.key, patternOf(message)])));
}

function patternOf(message: Message): unknown {
  if (message.kind === 'choice') {
    const declarations = ['input count', 'local shown = count: number'];
    const match = { 'count=0': message.none, 'count=1': message.one, 'count=*': fill(message.more, '{shown}') };
    return [{ declarations, selectors: ['count'], match }];
  }
  if (message.kind !== 'due') return fill(message.text, '{name}');
  const declarations = [
    'input amount',
    'input day',
    'local money = amount: number style=currency currency=EUR',
    'local date = day: datetime dateStyle=medium',
  ];
  return [{ declarations, match: { 'money=*': fill(message.text, '{money}', '{date}') } }];
}
