import { catalog } from '@x/catalog/plugin';
import { AMOUNT, type App, COUNT, DAY, NAME, show } from './app.js';
import { BASE_LOCALE, fill, listMessages, LOCALES, type Message } from './bundle.js';

/** What `x-text init` writes in an application's folder, with CLDR in the place of a JVM's snapshot. */
const CONFIG = { data: 'cldr', regions: true, usedIn: ['src/**/*.js'], plainDates: false, keepGoing: true };

const ARGUMENTS = { text: '', name: `, [${NAME}]`, choice: `, [${COUNT}]`, due: `, [${AMOUNT}, ${DAY}]` };

export const xText: App = {
  files: (used) => ({
    ...Object.fromEntries(LOCALES.map((locale) => [pathOf(locale), listMessages(locale).map(lineOf).join('')])),
    'x-text.config.json': JSON.stringify(CONFIG),
    'src/main.js': `
      import { load } from '../bundles/Messages.properties';
      const t = await load(navigator.languages, { currency: 'EUR' });
      ${show(used.map(({ key, kind }) => `t('${key}'${ARGUMENTS[kind]})`))}`,
  }),
  plugins: () => catalog({ declarations: false }),
};

function pathOf(locale: string): string {
  return `bundles/Messages${locale === BASE_LOCALE ? '' : `_${locale.replace('-', '_')}`}.properties`;
}

function lineOf(message: Message): string {
  return `${message.key}=${patternOf(message)}\n`;
}

function patternOf(message: Message): string {
  if (message.kind === 'choice') return `{0,choice,0#${message.none}|1#${message.one}|1<${message.more}}`;
  return message.kind === 'due' ? fill(message.text, '{0,number,currency}', '{1,date}') : message.text;
}
