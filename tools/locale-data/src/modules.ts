// The text of the generated files.

export interface Pack {
  readonly domain: string;
  readonly locale: string;
  readonly source: string;
  /** The locale whose pack this one builds on. */
  readonly parent?: string;
  readonly data: object;
}

export function moduleOf({ domain, locale, source, parent, data }: Pack): string {
  const envelope = `schema: 1, domain: '${domain}', locale: '${locale}', source: '${source}'`;
  return parent
    ? `import parent from './${parent}.js';\nexport default { ${envelope}, parent, data: ${JSON.stringify(data)} };\n`
    : `export default { ${envelope}, data: ${JSON.stringify(data)} };\n`;
}

/** One for all of a domain's modules. It imports nothing, so it resolves whichever packages a user has. */
export function declarationOf(domain: string): string {
  return `/** A \`LocaleRecord\`, for \`registerLocaleData\` or \`new LocaleData\` of @x/locale. */
interface Pack {
  readonly schema: 1;
  readonly domain: '${domain}';
  readonly locale: string;
  readonly source: string;
  /** With a parent, \`data\` holds only what differs from it. */
  readonly parent?: Pack;
  readonly data: object;
}

declare const pack: Pack;
export default pack;
`;
}
