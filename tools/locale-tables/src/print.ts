import { cldrRelease, type Texts } from '../../locale-data/src/cldr.js';

/** A module that exports each table as a string, under its comment. */
export function printModule(tables: Texts, comments: Texts, source: string = cldrRelease()): string {
  const declarations = Object.entries(comments).map(([name, comment]) => {
    const lines = tables[name]!.match(/.{1,110}/g)!.map((line) => `  '${line}'`);
    return `\n/** ${comment} */\nexport const ${name}: string =\n${lines.join(' +\n')};\n`;
  });
  const credit = `// Written by \`pnpm generate:locale-tables\` from Unicode ${source}. © Unicode, Inc., Unicode License v3.\n`;
  return credit + declarations.join('');
}
