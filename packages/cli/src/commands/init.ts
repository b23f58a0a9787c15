import { checkBundles, CONFIG_FILE_NAME, suggestConfig } from '@x/catalog';
import { existsSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import { portable, writeConfig } from '../init/config-file.js';
import { chooseData, type DataFlags } from '../init/data.js';
import { recordFaults } from '../init/faults.js';
import { chooseForFrontEnd } from '../init/front-end.js';
import { describeNextSteps, describeSuggestion } from '../init/wording.js';
import { UsageError } from '../terminal/mistake.js';
import { printableLines } from '../terminal/wording.js';
import { collect } from './catalog-options.js';
import type { AddCommand, Context } from './command.js';

interface Flags extends DataFlags {
  readonly out?: string;
  readonly locales?: readonly string[];
}

export const addInit: AddCommand = (program, context) => {
  program
    .command('init')
    .description(`look at a project's bundles, and write ${CONFIG_FILE_NAME} in the current folder`)
    .argument('[folder]', 'the folder to search', '.')
    .option('--out <folder>', 'where compile is to write the modules (default: src/generated/messages)')
    .option('--locales <a,b>', 'the locales to offer (default: those that have files)', collect)
    .option('--data <source>', 'cldr, or a snapshot (default: a new snapshot if there is a JDK, else cldr)')
    .option('--java <path>', 'a JDK, 11 or later, or its java command (default: JAVA_HOME, then the PATH)')
    .action((folder: string, flags: Flags) => init(folder, flags, context));
};

async function init(folder: string, flags: Flags, context: Context): Promise<void> {
  if (lstatSync(CONFIG_FILE_NAME, { throwIfNoEntry: false })) {
    throw new UsageError(`${CONFIG_FILE_NAME} exists already. Edit it, or remove it to start again.`);
  }
  const suggestion = suggestConfig(folder);
  const { locales: found, regions, classPath, exclude, overrides, ...reading } = suggestion.options;
  const { locales } = flags;
  const { findings } = checkBundles([folder], { ...suggestion.options, locales, root: '.' });
  context.stdout.write(describeSuggestion(suggestion, folder));

  const { data, note } = await chooseData(locales ?? found, flags, context);
  const faults = recordFaults(findings, folder);
  const frontEnd = chooseForFrontEnd();
  const out = flags.out ?? join(existsSync('src') ? 'src' : '', 'generated', 'messages');
  writeConfig({
    source: portable(folder),
    out: portable(out),
    ...reading,
    locales,
    regions,
    data: portable(data),
    ...frontEnd.members,
    ...faults.members,
    classPath,
    exclude,
    overrides,
  });
  context.stdout.write(`${printableLines([note, ...frontEnd.notes, ...faults.notes].join('\n'))}\n`);
  context.stdout.write(describeNextSteps(suggestion, folder, out));
}
