// Reads the cldr-* packages. Their locale files are resolved: each repeats all that it inherits.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../build/src/workspace.js';

export type Texts = Readonly<Record<string, string>>;

export const CLDR_PACKAGES: readonly string[] = [
  'cldr-bcp47',
  'cldr-cal-buddhist-full',
  'cldr-cal-islamic-full',
  'cldr-cal-japanese-full',
  'cldr-cal-persian-full',
  'cldr-cal-roc-full',
  'cldr-core',
  'cldr-dates-full',
  'cldr-misc-full',
  'cldr-numbers-full',
  'cldr-rbnf',
  'cldr-units-full',
];

export function cldrPath(...path: string[]): string {
  return join(root, 'node_modules', ...path);
}

export function readJson<Content>(...path: string[]): Content {
  return JSON.parse(readFileSync(cldrPath(...path), 'utf8')) as Content;
}

export function hasLocale(cldrPackage: string, locale: string): boolean {
  return existsSync(cldrPath(cldrPackage, 'main', locale));
}

/** What a locale's file holds, without the wrapping that names the locale. */
export function readMain<Content>(cldrPackage: string, locale: string, file: string): Content {
  const { main } = readJson<{ main: Record<string, Content> }>(cldrPackage, 'main', locale, `${file}.json`);
  return Object.values(main)[0]!;
}

const supplements = new Map<string, unknown>();

/** One member of a file of data that all locales share. It has the file's name unless `member` gives another. */
export function readSupplement<Content>(file: string, member: string = file): Content {
  if (!supplements.has(file)) {
    supplements.set(file, readJson<{ supplemental: unknown }>('cldr-core/supplemental', `${file}.json`).supplemental);
  }
  return (supplements.get(file) as Record<string, Content>)[member]!;
}

/** The entry of a table by language: that of `pt-PT` if it has one, else that of `pt`. */
export function byLanguage<Entry>(table: Readonly<Record<string, Entry>>, locale: string): Entry | undefined {
  return table[locale] ?? (locale.includes('-') ? byLanguage(table, locale.replace(/-\w+$/, '')) : undefined);
}

/** `CLDR 48` */
export function cldrRelease(): string {
  return `CLDR ${readSupplement<Texts>('plurals', 'version')._cldrVersion}`;
}
