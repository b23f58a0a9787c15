// pnpm oracle:record [SUITE...]: rewrites the committed cases from the local JDK.
import { join } from 'node:path';
import { draw, findSuites } from './draw.js';

draw(findSuites(process.argv.slice(2)), 1, 0, join(import.meta.dirname, '../cases'));
