// pnpm generate:locale-tables: rewrites the CLDR tables of @x/locale and @x/date-format.
import { writeFileSync } from 'node:fs';
import { printDateTables } from './date-tables.js';
import { printTables } from './tables.js';
import { printZoneTables } from './zone-tables.js';

const packages = new URL('../../../packages/', import.meta.url);
writeFileSync(new URL('locale/src/generated/cldr.ts', packages), printTables());
writeFileSync(new URL('date-format/src/locale-data/zones/reference.generated.ts', packages), printZoneTables());
for (const [path, text] of Object.entries(printDateTables())) {
  writeFileSync(new URL(`date-format/src/${path}`, packages), text);
}
