import { type CatalogOptions, CONFIG_FILE_NAME, type Suggestion } from '@x/catalog';
import { printable } from '@x/catalog/internal';
import { join, relative } from 'node:path';
import { describePassedOver } from '../report/passed-over.js';
import { counted, fromHere, someOf } from '../terminal/wording.js';
import { specifierOf } from './config-file.js';

/** What was found, and what is left out. */
export function describeSuggestion({ options, bundles, testFolders, passedOver }: Suggestion, folder: string): string {
  const locales = counted(options.locales!.length, 'locale');
  const lines = [
    `Found ${counted(bundles.length, 'bundle')} with ${locales} in ${folder}`,
    `Syntax: ${syntaxOf(options)}`,
    ...(options.overrides ?? []).map(
      (override) => `  but ${syntaxOf(override)} for ${someOf([override.files].flat())}`,
    ),
  ];
  if (testFolders.length > 0) {
    lines.push(`Passed over ${counted(testFolders.length, 'test folder')}: ${someOf(testFolders.map(fromHere))}`);
  }
  return `${lines.map(printable).join('\n')}\n${describePassedOver(passedOver)}`;
}

export function describeNextSteps({ bundles }: Suggestion, folder: string, out: string, faults: number): string {
  const module = specifierOf(join(out, relative(folder, bundles[0]!), 'index.js'));
  const lines = [
    ...(faults > 0 ? [`Set keepGoing because of ${counted(faults, 'fault')}; see npx x-text check`] : []),
    `Wrote ${CONFIG_FILE_NAME}`,
    '',
    'Next:',
    '  npx x-text compile',
    '',
    'Then, with @x/catalog installed:',
    `  import { load } from ${JSON.stringify(module)};`,
    '  const t = await load(navigator.languages);',
  ];
  return `${lines.map(printable).join('\n')}\n`;
}

function syntaxOf({ syntax, rawWithoutArguments }: CatalogOptions): string {
  return rawWithoutArguments ? `${syntax} (a message without arguments is printed as it is, as in Spring)` : syntax!;
}
