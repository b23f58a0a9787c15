// Everything that `pnpm size` measures, by name.
import { type Browser, launchChromium } from '@x-tools/browser';
import { compileRow, COMPILED } from './compiled.js';
import { installReact, weighPackages } from './install.js';
import { measure, measureSource } from './measure.js';
import type { App } from './page/app.js';
import { lingui } from './page/lingui.js';
import { measurePage } from './page/page.js';
import { paraglide } from './page/paraglide.js';
import { xText } from './page/x-text.js';
import { profile } from './profile.js';
import { FIRST_PAGES, measureLazyParsers, SPLITTERS } from './routes.js';

export type Shares = readonly (readonly [name: string, bytes: number])[];

export interface Result {
  readonly bytes: number;
  /** What the bytes are for: lists by their titles. */
  readonly explain?: () => Promise<Readonly<Record<string, Shares>>>;
}

export interface Row {
  readonly measure: () => Promise<Result>;
  /** Another library's size, which has no ceiling. */
  readonly isPeer?: boolean;
}

let installed: string | undefined;
let browser: Promise<Browser> | undefined;

function installation(): string {
  installed ??= installReact();
  return installed;
}

export async function closeBrowser(): Promise<void> {
  await (await browser)?.close();
}

function bundleRow(sourceOf: () => string): Row {
  return {
    async measure() {
      const source = sourceOf();
      const explain = async (): Promise<Record<string, Shares>> => {
        const measurement = await measureSource(source);
        return { 'Minified, by module': measurement.modules, 'Gzipped, by purpose': profile(measurement) };
      };
      return { bytes: (await measure(source)).bytes, explain };
    },
  };
}

function importOf(name: string, entry: string): Record<string, Row> {
  return { [name]: bundleRow(() => `export { ${name} } from '@x/${entry}'`) };
}

function sumOf(title: string, shares: Shares): Result {
  return {
    bytes: shares.reduce((sum, [, bytes]) => sum + bytes, 0),
    explain: () => Promise.resolve({ [title]: shares }),
  };
}

function pageRow(app: App, keyCount: number, locale = 'de-DE'): Row {
  return {
    isPeer: app !== xText,
    async measure() {
      browser ??= launchChromium();
      const { scripts } = await measurePage({ app, keyCount, locale }, installation(), await browser);
      return sumOf('Gzipped, by file', scripts);
    },
  };
}

const routeRows = Object.keys(FIRST_PAGES).flatMap((page) =>
  Object.keys(SPLITTERS).map((splitter): [string, Row] => [
    `lazy-parsers-${page}-${splitter.toLowerCase()}`,
    { measure: async () => ({ bytes: await measureLazyParsers(page, splitter) }) },
  ]),
);

export const ROWS: Readonly<Record<string, Row>> = {
  page: pageRow(xText, 10),
  'page-lingui': pageRow(lingui, 10),
  'page-paraglide': pageRow(paraglide, 10),
  'page-other-region': pageRow(xText, 10, 'de-AT'),
  'page-eight-keys': pageRow(xText, 8),
  'page-eight-keys-lingui': pageRow(lingui, 8),
  'page-eight-keys-paraglide': pageRow(paraglide, 8),
  'install-react': {
    measure: () => Promise.resolve(sumOf('By package', weighPackages(installation()))),
  },
  ...Object.fromEntries(routeRows),
  ...Object.fromEntries(Object.entries(COMPILED).map(([name, bundle]) => [name, bundleRow(() => compileRow(bundle))])),
  'react-messages': bundleRow(() => `export { Message, MessagesProvider, useMessages } from '@x/react'`),
  ...importOf('useNumberField', 'react'),
  ...importOf('useDateField', 'react'),
  'react-fields': bundleRow(() => `export { useDateField, useNumberField } from '@x/react'`),
  ...importOf('createNumberFormatter', 'number-format'),
  ...importOf('createDateFormatter', 'date-format'),
  ...importOf('compileMessage', 'message-format'),
  ...importOf('MessageFormat', 'message-format'),
  compileIcuMessage: bundleRow(
    () => `export { compileIcuMessage } from '@x/message-format/icu'; export { numberType } from '@x/message-format'`,
  ),
  ...importOf('IcuMessageFormat', 'message-format/icu'),
  ...importOf('createNumberParser', 'number-format'),
  ...importOf('DecimalFormat', 'number-format'),
  ...importOf('createRuleBasedFormatter', 'number-format/rule-based'),
  ...importOf('RuleBasedNumberFormat', 'number-format/rule-based'),
  ...importOf('createDateParser', 'date-format'),
  ...importOf('SimpleDateFormat', 'date-format'),
  ...importOf('DateTimeFormatter', 'date-format/date-time-formatter'),
  ...importOf('sprintf', 'printf'),
  ...importOf('ResourceBundle', 'resource-bundle'),
  ...importOf('ChoiceFormat', 'choice-format'),
  ...importOf('Collator', 'collator'),
  ...importOf('RuleBasedCollator', 'collator/rules'),
  ...importOf('Bidi', 'bidi'),
  ...importOf('StringCharacterIterator', 'char-iterator'),
};
