import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

export const dist = join(import.meta.dirname, '../../../packages/locale-data/dist');

export const domains = readdirSync(dist).filter((name) => !name.endsWith('.d.ts'));
export const locales = readdirSync(join(dist, 'numbers')).map((file) => file.replace(/\.js$/, ''));

// Node's own loader, through the export map: vitest's would take minutes over this many modules.
const require = createRequire(join(dist, '../package.json'));

export function loadPack(domain: string, locale: string) {
  return require(`@x/locale-data/${domain}/${locale}`).default;
}

export function loadPacks(locale: string) {
  return domains.map((domain) => loadPack(domain, locale));
}
