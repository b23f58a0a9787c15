// What can be called, with which parameters, according to the API reports in packages/*/api.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { listFiles, listPackages } from '../../build/src/workspace.js';

/** The interfaces whose methods we implement. Users implement the others, or a class of ours has the same methods. */
const OURS =
  /^(LocaleConstructor|ParsedDateTime|TemporalAccessor|DateParser|NumberParser|FormatFunction|CompiledMessage|Messages)$/;

/** Only compiled catalogs call these, with what the compiler wrote. Their users' arguments are tried through `load`. */
const FOR_GENERATED_CODE =
  /^(patternEngine|resolved(DateType|Plurals|(Full)?Numbers)|hostPlurals|openRecords|(create|createRegional|load|restore)Catalog|load(OnlyOffer|Regional)|withoutBaseFile)$/;

/**
 * From names such as `sprintf`, `Locale.new`, `Locale.of` and `Locale#equals` to the parameters of all overloads, and the
 * members of their options as `options.locale`. Parameters that take anything are left out.
 */
export function listCallables(): Map<string, Set<string>> {
  const statements = listPackages()
    .filter(({ name }) => name !== 'cli' && name !== 'base')
    .flatMap(({ folder }) => listFiles(join(folder, 'api')))
    .flatMap((file) => {
      const code = /```ts\r?\n([^]*)```/.exec(readFileSync(file, 'utf8'))![1]!;
      return [...ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true).statements];
    });
  const interfaces = new Map(statements.filter(ts.isInterfaceDeclaration).map((node) => [node.name.text, node]));
  const optionsOf = (type: string): string[] => {
    const found = interfaces.get(type);
    const inherited = found?.heritageClauses?.[0]?.types.flatMap(({ expression }) => optionsOf(expression.getText()));
    return [...(found?.members.map(({ name }) => name!.getText()) ?? []), ...(inherited ?? [])];
  };

  const callables = new Map<string, Set<string>>();
  const add = (name: string, { parameters }: ts.SignatureDeclaration): void => {
    for (const parameter of parameters) {
      const type = parameter.type!.getText();
      if (/^(readonly )?unknown(\[\])?$/.test(type)) continue;
      const own = parameter.name.getText().replace(/^_/, '');
      const options = (type.match(/\b\w+(Options|Init)\b/g) ?? []).flatMap(optionsOf).map((key) => `${own}.${key}`);
      callables.set(name, new Set([...(callables.get(name) ?? []), own, ...options]));
    }
  };
  for (const node of statements) {
    if (ts.isFunctionDeclaration(node) && !FOR_GENERATED_CODE.test(node.name!.text)) add(node.name!.text, node);
    if (!ts.isClassDeclaration(node) && !(ts.isInterfaceDeclaration(node) && OURS.test(node.name.text))) continue;
    const owner = node.name!.text.replace(/(_2|Constructor)$/, '');
    for (const member of node.members) {
      const flags = ts.getCombinedModifierFlags(member);
      if (flags & (ts.ModifierFlags.Protected | ts.ModifierFlags.Abstract)) continue;
      const signature = ts.isFunctionLike(member) ? member : (member as ts.PropertyDeclaration).type;
      if (!ts.isFunctionLike(signature)) continue;
      const isStatic = flags & ts.ModifierFlags.Static || node.name!.text.endsWith('Constructor');
      // An error is made of whatever it is given, as in Java. RunIterator is not exported.
      if (ts.isConstructorDeclaration(member) && /Error$|^RunIterator$/.test(owner)) continue;
      if (member.name) add(`${owner}${isStatic ? '.' : '#'}${member.name.getText()}`, signature);
      else add(ts.isCallSignatureDeclaration(member) ? `${owner}#call` : `${owner}.new`, signature);
    }
  }
  return callables;
}
