import { type CatalogOptions, compileBundles } from '@x/catalog';
import { watchedSourcesOf } from '@x/catalog/internal';
import { reportCompilation } from '../report/compilation.js';
import { printFindings } from '../report/text.js';
import { UsageError } from '../terminal/mistake.js';
import { fromHere } from '../terminal/wording.js';
import { addCatalogOptions, type CatalogFlags, collect, resolveFlags, sourceOf } from './catalog-options.js';
import type { AddCommand, Context } from './command.js';

interface Flags extends CatalogFlags {
  readonly out?: string;
  readonly watch?: boolean;
  readonly baseline?: string | false;
}

interface Job {
  readonly folder: string;
  readonly out: string;
  readonly options: CatalogOptions;
  readonly configFile: string | undefined;
  readonly baseline: string | undefined;
}

export const addCompile: AddCommand = (program, context) => {
  const command = program
    .command('compile')
    .description('turn bundles into typed ES modules, one for each locale')
    .argument('[folder]', "the folder to search (default: the config's source)")
    .option('--out <folder>', 'where the modules go')
    .option('--keep-going', 'compile in spite of faults, each of which becomes a warning')
    .option('--no-keep-going', 'write nothing if there is a fault')
    .option('--baseline <file>', 'only count the warnings that this file knows')
    .option('--no-baseline', "show the warnings of the config's baseline too")
    .option('--data <source>', "the locale data to build in: cldr, or a snapshot (default: the host's Intl)")
    .option('--locales <a,b>', 'the locales to offer (default: those that have files)', collect)
    .option(
      '--regions [a,b]',
      'give these regions of the offered languages their own formats (default: all)',
      collectRegions,
    )
    .option('--no-regions', 'give each language the formats of its file alone')
    .option('--keys <globs>', 'the keys to compile; * is any text, and a leading ! leaves keys out', collect)
    .option('--used-in <globs>', 'compile only the keys that occur in these source files, and those of --keys', collect)
    .option('--plain-dates', 'let a plain {0} take a date (default)')
    .option('--no-plain-dates', 'leave out the code for dates, unless a message has {0,date}')
    .option('--fields', 'with --data, also build in all that the fields of @x/react need')
    .option('--pseudo-locale', 'also compile en-XA, which shows untranslated and clipped text')
    .option('--watch', 'compile again whenever a bundle, the config or a source of --used-in changes');
  addCatalogOptions(command).action(async (folder: string | undefined, flags: Flags) => {
    if (flags.watch) await compileOnChange(folder, flags, context);
    else if (!compile(jobOf(folder, flags, context), context)) context.reportFindings();
  });
};

/** A bare `--regions` before this one has left `true`. */
function collectRegions(list: string, earlier: readonly string[] | boolean | undefined): string[] {
  return collect(list, typeof earlier === 'object' ? earlier : []);
}

function jobOf(given: string | undefined, flags: Flags, { stderr }: Context): Job {
  const config = resolveFlags(flags, given);
  printFindings(config.findings ?? [], stderr);
  const folder = given ?? sourceOf(config);
  const out = flags.out ?? (config.out && fromHere(config.out));
  if (folder === undefined) throw new UsageError('Name the folder to compile, or run x-text init to write a config.');
  if (out === undefined) throw new UsageError('Say where the modules go, with --out FOLDER or "out" in the config.');
  const baseline = (flags.baseline ?? config.baseline) || undefined;
  return { folder, out, options: config.options, configFile: config.file, baseline };
}

/** Whether it wrote the modules. */
function compile({ folder, out, options, baseline }: Job, context: Context): boolean {
  const result = compileBundles(folder, out, options);
  reportCompilation(result, out, baseline, context);
  return result.errors.length === 0;
}

async function compileOnChange(folder: string | undefined, flags: Flags, context: Context): Promise<void> {
  const { watchAndRun } = await import('../watch/watch.js');
  await watchAndRun(() => {
    // Each time anew, since the config may be what changed.
    const job = jobOf(folder, flags, context);
    const snapshot = job.options.data === 'cldr' ? undefined : job.options.data;
    const files = [job.configFile, snapshot, job.baseline].filter((file) => file !== undefined);
    const sources = watchedSourcesOf(job.options);
    return { folder: job.folder, out: job.out, files, sources, run: () => void compile(job, context) };
  }, context);
}
