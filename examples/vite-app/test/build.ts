import { join } from 'node:path';
import { build, type Rolldown } from 'vite';

export const root = join(import.meta.dirname, '..');

/** Builds the app by its own configuration. Nothing is written, apart from the types, unless there is an `outDir`. */
export async function buildApp(outDir?: string, config = {}) {
  const result = await build({ root, logLevel: 'silent', ...config, build: { outDir, write: outDir !== undefined } });
  return (result as Rolldown.RolldownOutput).output.filter((file) => file.type === 'chunk');
}
