import { CONFIG_FILE_NAME, type Suggestion } from '@x/catalog';
import { printable } from '@x/catalog/internal';
import { join, relative } from 'node:path';
import { describePassedOver } from '../report/passed-over.js';
import { counted, fromHere, someOf } from '../terminal/wording.js';
import { specifierOf } from './config-file.js';

/** What was found, on what evidence, and what is left out. */
export function describeSuggestion(suggestion: Suggestion, folder: string): string {
  const { bundles, options, reasons, testFolders, passedOver } = suggestion;
  const lines = [
    `Found ${counted(bundles.length, 'bundle')} with ${counted(options.locales.length, 'locale')} in ${folder}`,
    ...reasons.map((reason) => `  ${reason}`),
  ];
  if (testFolders.length > 0) {
    lines.push(`Passed over ${counted(testFolders.length, 'test folder')}: ${someOf(testFolders.map(fromHere))}`);
  }
  return `${lines.map(printable).join('\n')}\n${describePassedOver(passedOver)}`;
}

export function describeNextSteps({ mainBundle }: Suggestion, folder: string, out: string): string {
  const module = specifierOf(join(out, relative(folder, mainBundle), 'index.js'));
  const lines = [
    `Wrote ${CONFIG_FILE_NAME}`,
    '',
    'Next, with the compiler as a dev dependency:',
    '  npm install @x/catalog-runtime',
    '  npm install --save-dev @x/cli',
    '  npx x-text compile',
    '',
    'Then:',
    `  import { load } from ${JSON.stringify(module)};`,
    '  const t = await load(navigator.languages);',
  ];
  return `${lines.map(printable).join('\n')}\n`;
}
