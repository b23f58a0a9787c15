// pnpm generate:currency-tables: rewrites the committed tables of @x/number-format from the pinned CLDR.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { currencyTables } from './tables.js';

const folder = join(import.meta.dirname, '../../../packages/number-format/src');
for (const [name, text] of Object.entries(currencyTables())) writeFileSync(join(folder, name), text);
