import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles, root } from '../../build/src/workspace.js';
import { CLDR_PACKAGES, cldrPath, cldrRelease } from './cldr.js';
import { difference } from './difference.js';
import { calendarsData } from './domains/calendars.js';
import { compactData } from './domains/compact.js';
import { currenciesData } from './domains/currencies.js';
import { datesData } from './domains/dates.js';
import { listsData } from './domains/lists.js';
import { numbersData } from './domains/numbers.js';
import { pluralsData } from './domains/plurals.js';
import { rbnfData } from './domains/rbnf.js';
import { unitsData } from './domains/units.js';
import { zonesData } from './domains/zones.js';
import { listLocales, ROOT } from './locales.js';
import { declarationOf, moduleOf, type Pack } from './modules.js';

/** Each gives the whole data of a locale that has CLDR files. */
export const DOMAINS: Readonly<Record<string, (locale: string) => object>> = {
  numbers: numbersData,
  currencies: currenciesData,
  compact: compactData,
  plurals: pluralsData,
  dates: datesData,
  calendars: calendarsData,
  zones: zonesData,
  lists: listsData,
  units: unitsData,
  rbnf: rbnfData,
};

/** The files that decide the output. A manifest stands for its pinned package. */
export function generatorInputs(): string[] {
  return [
    ...listFiles(import.meta.dirname),
    join(root, 'packages/date-format/src/locale-data/zones/abbreviation.ts'),
    join(root, 'packages/date-format/src/locale-data/calendars/regions.ts'),
    ...CLDR_PACKAGES.map((name) => cldrPath(name, 'package.json')),
  ];
}

/** Writes `<domain>/<locale>.js` and `<domain>.d.ts` into `folder`. */
export function generateLocaleData(folder: string): void {
  for (const domain in DOMAINS) {
    mkdirSync(join(folder, domain), { recursive: true });
    writeFileSync(join(folder, `${domain}.d.ts`), declarationOf(domain));
    for (const pack of packsOf(domain)) writeFileSync(join(folder, domain, `${pack.locale}.js`), moduleOf(pack));
  }
}

function* packsOf(domain: string): Generator<Pack> {
  const source = cldrRelease();
  const resolved = new Map<string, object>();
  for (const { tag: locale, parent, hasFiles } of listLocales()) {
    const inherited = parent && resolved.get(parent);
    const data = hasFiles ? DOMAINS[domain]!(locale) : (inherited as object);
    resolved.set(locale, data);
    const changes = inherited && difference(inherited, data);
    yield changes && (parent !== ROOT || gainsFromRoot(inherited, changes, data))
      ? { domain, locale, source, parent, data: changes }
      : { domain, locale, source, data };
  }
}

/** A language imports the root only if it uses most of it, as it does the table of metazones. */
function gainsFromRoot(inherited: object, changes: object, whole: object): boolean {
  const size = (data: object): number => JSON.stringify(data).length;
  return size(inherited) + size(changes) < 1.1 * size(whole) && size(changes) < size(whole) - 500;
}
