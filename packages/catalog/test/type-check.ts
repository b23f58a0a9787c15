import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

/** Gives a project this package's build and no other, as pnpm would. */
export function installCatalog(folder: string): void {
  mkdirSync(join(folder, 'node_modules/@x'), { recursive: true });
  symlinkSync(join(import.meta.dirname, '..'), join(folder, 'node_modules/@x/catalog'), 'junction');
}

/** TypeScript's complaints about `code`, as a module of a project in `folder` that has this package's build. */
export function typeCheck(folder: string, code: string, moreFiles: string[] = []): string[] {
  installCatalog(folder);
  writeFileSync(join(folder, 'use.ts'), code);
  const program = ts.createProgram([join(folder, 'use.ts'), ...moreFiles], {
    strict: true,
    types: [],
    lib: ['lib.es2023.d.ts'],
    module: ts.ModuleKind.Preserve,
  });
  const own = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(folder.replaceAll('\\', '/')));
  return own
    .flatMap((file) => ts.getPreEmitDiagnostics(program, file))
    .map(({ file, start = 0, messageText }) => {
      return `${file?.text.slice(start, start + 60)}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    });
}
