import { literal } from './source-text.js';

export const RUNTIME = '@x/catalog-runtime';
export const ENGINES = '@x/catalog-runtime/engines';
export const TYPES = '@x/catalog-runtime/types';

/** All that generated code imports, and for each the entry of the compiler's package that passes it on. */
export const PASSED_ON_BY: ReadonlyMap<string, string> = new Map([
  [RUNTIME, '@x/catalog/runtime'],
  [ENGINES, '@x/catalog/runtime/engines'],
  [TYPES, '@x/catalog/runtime/types'],
]);

/** The form of an import that `withRuntime` finds. */
export function printImport(names: string, entry: string): string {
  return ['import', names, 'from', `'${entry}';`].join(' ');
}

/** Generated code, with what `replace` gives in place of each entry of the runtime that it imports. */
export function withRuntime(code: string, replace: (entry: string) => string): string {
  // A message cannot match: it is written as JSON or in a comment, and so never starts a line.
  return code.replace(/^( *import .* from )'(.+)';$/gm, (line, start: string, entry: string) => {
    if (!PASSED_ON_BY.has(entry)) return line;
    const specifier = replace(entry);
    return `${start}${/^[\w@./-]+$/.test(specifier) ? `'${specifier}'` : literal(specifier)};`;
  });
}
