// pnpm playground: builds the page into tools/playground/dist and serves it to this machine.
import { join } from 'node:path';
import { serve } from '../../browser/src/serve.js';
import { buildPlayground } from './build.js';

const folder = join(import.meta.dirname, '../dist');
await buildPlayground(folder);
const { url } = await serve(folder);
console.log(`The playground is at ${url} until you press Ctrl+C.`);
