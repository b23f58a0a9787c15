// pnpm generate:currency-tables: rewrites the committed currency tables of @x/number-format from the pinned cldr-core.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { currencyTables } from './tables.js';

const folder = join(import.meta.dirname, '../../../packages/number-format/src/currency');
for (const [name, text] of Object.entries(currencyTables())) writeFileSync(join(folder, name), text);
