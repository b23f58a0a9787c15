import { compileBundles } from '@x/catalog';
import { counted } from '@x/catalog/internal';
import { addCatalogOptions, type CatalogFlags, toCatalogOptions } from '../catalog-options.js';
import type { AddCommand, Context } from '../command.js';
import { printFindings } from '../print-findings.js';

interface Flags extends CatalogFlags {
  readonly out: string;
}

export const addCompile: AddCommand = (program, context) => {
  const command = program
    .command('compile')
    .description('turn bundles into typed ES modules, one for each locale')
    .argument('<folder>', 'the folder to search')
    .requiredOption('--out <folder>', 'where the modules go');
  addCatalogOptions(command).action((folder: string, flags: Flags) => compile(folder, flags, context));
};

function compile(folder: string, flags: Flags, context: Context): void {
  const { errors, warnings, written, bundles } = compileBundles(folder, flags.out, toCatalogOptions(flags));
  printFindings(warnings, context.stderr);
  if (errors.length === 0) {
    context.stdout.write(
      `Compiled ${counted(bundles, 'bundle')} to ${counted(written.length, 'file')} in ${flags.out}\n`,
    );
    return;
  }
  printFindings(errors, context.stderr);
  context.stderr.write(`${counted(errors.length, 'error')}, so nothing was written\n`);
  context.reportFindings();
}
