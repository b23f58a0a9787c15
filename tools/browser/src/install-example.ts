// pnpm install:example NAME: installs an example that is no member of the workspace, from packed tarballs.
import { join } from 'node:path';
import { root } from '../../build/src/workspace.js';
import { openWorkshop } from './install.js';

const EXAMPLES = ['next-app', 'vue-app'];

const [name = ''] = process.argv.slice(2);
if (!EXAMPLES.includes(name)) throw new Error(`Name an example: ${EXAMPLES.join(' or ')}`);

const workshop = openWorkshop();
try {
  workshop.install(join(root, 'examples', name));
} finally {
  workshop.remove();
}
