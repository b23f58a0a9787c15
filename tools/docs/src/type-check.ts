import { join } from 'node:path';
import ts from 'typescript';
import { listPackages, root } from '../../build/src/workspace.js';

/**
 * TypeScript's complaints about examples, by their places, in a strict project that sees the built declarations. A line
 * that is said to throw may also be ill-typed.
 */
export function typeCheck(examples: ReadonlyMap<string, string>): string[] {
  const options: ts.CompilerOptions = {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
    moduleDetection: ts.ModuleDetectionKind.Force,
    types: ['node'],
    skipLibCheck: true,
    paths: declarationPaths(),
  };
  const files = new Map([...examples].map(([place, code], index) => [fileOf(index), { place, code }]));
  const disk = ts.createCompilerHost(options);
  const host: ts.CompilerHost = {
    ...disk,
    getCurrentDirectory: () => root,
    getSourceFile: (name, version) =>
      files.has(name) ? ts.createSourceFile(name, files.get(name)!.code, version) : disk.getSourceFile(name, version),
  };
  const program = ts.createProgram([...files.keys()], options, host);

  return [...files].flatMap(([name, { place, code }]) => {
    const file = program.getSourceFile(name)!;
    const diagnostics = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
    return diagnostics.flatMap(({ start = 0, messageText }) => {
      const line = code.split('\n')[file.getLineAndCharacterOfPosition(start).line]!;
      if (line.includes('// throws ')) return [];
      return `${place}: ${line.trim()}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    });
  });
}

/** In the root, where the examples find the packages that are not ours. No such file is written. */
function fileOf(index: number): string {
  return join(root, `example-${index}.ts`).replaceAll('\\', '/');
}

function declarationPaths(): ts.MapLike<string[]> {
  const paths: ts.MapLike<string[]> = {};
  for (const { folder, manifest } of listPackages()) {
    for (const [subpath, target] of Object.entries(manifest.exports ?? {})) {
      if (typeof target !== 'string') paths[manifest.name + subpath.slice(1)] = [join(folder, target.types)];
    }
  }
  return paths;
}
