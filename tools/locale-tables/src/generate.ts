// pnpm generate:locale-tables: rewrites the CLDR tables of @x/locale.
import { writeFileSync } from 'node:fs';
import { printTables } from './tables.js';

writeFileSync(new URL('../../../packages/locale/src/generated/cldr.ts', import.meta.url), printTables());
