// A user's project, outside the checkout, in which an install is tried.
import { equal } from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listEntries, listPackages, root } from '../../build/src/workspace.js';
import { run } from './run.js';

/** Our own TypeScript, and the oldest that docs/reference/limits.md says will work. */
const COMPILERS = ['node_modules/typescript', 'tools/release/node_modules/oldest-typescript'].map((folder) =>
  join(root, folder, 'bin/tsc'),
);

export function npmInstall(folder: string, manifest: object, ...specs: string[]): void {
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module', ...manifest }));
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...specs);
}

/** Formats a message with packages whose names start with `prefix`, through `import` and through `require`. */
export function tryMessage(folder: string, prefix: string): void {
  const print = `console.log(new MessageFormat('{0} schuldet {1,number}', 'de').format(['Ana', 1234.5]))`;
  for (const [type, load] of [
    ['module', `await import`],
    ['commonjs', 'require'],
  ]) {
    const program = `const { MessageFormat } = ${load}('${prefix}message-format'); ${print}`;
    equal(run(folder, process.execPath, `--input-type=${type}`, '--eval', program), 'Ana schuldet 1.234,5\n');
  }
}

/** Imports every library entry and one record, and checks their types without skipping the declaration files. */
export function tryEveryEntry(folder: string, prefix: string): void {
  const imports = listPackages()
    .flatMap(listEntries)
    .map(({ specifier }, index) => `export * as entry${index} from '${specifier.replace('@x/', prefix)}';`);
  const program = `${imports.join('\n')}
    import { registerLocaleData } from '${prefix}locale';
    import record from '${prefix}locale-data/numbers/de-CH';
    import { compileMessage, numberType } from '${prefix}message-format';
    registerLocaleData(record);
    const message = compileMessage('{0,number}', { locale: 'de-CH', types: { number: numberType } });
    console.log(message([0.5]));
    // @ts-expect-error The types are really there.
    export const wrong = () => message([new Date()]);`;
  writeFileSync(join(folder, 'main.ts'), program);
  const types = ['--types', 'node', '--typeRoots', join(root, 'node_modules/@types')];
  const options = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--lib', 'es2022', ...types];
  for (const compiler of COMPILERS) run(folder, process.execPath, compiler, ...options, 'main.ts');
  equal(run(folder, process.execPath, 'main.js'), '0.5\n');
}

/** Runs the installed command: it formats, checks a bundle, and compiles it to a module that works. */
export function tryCommand(folder: string): void {
  const xText = (...args: string[]): string => run(folder, join(folder, 'node_modules/.bin/x-text'), ...args);
  equal(xText('format', '{0,number}', '1234.5', '--locale', 'de'), '1.234,5\n');

  mkdirSync(join(folder, 'i18n'));
  writeFileSync(join(folder, 'i18n/Messages.properties'), 'owes = {0} owes {1,number}\n');
  writeFileSync(join(folder, 'i18n/Messages_de.properties'), 'owes = {0} schuldet {1,number}\n');
  xText('check', 'i18n');
  xText('compile', 'i18n', '--out', 'generated');
  const program = `import { load } from './generated/Messages/index.js';
    console.log((await load('de'))('owes', ['Ana', 1234.5]));`;
  equal(run(folder, process.execPath, '--input-type=module', '--eval', program), 'Ana schuldet 1.234,5\n');
}
