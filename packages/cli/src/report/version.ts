import { createRequire } from 'node:module';

export function readVersion(): string {
  return (createRequire(import.meta.url)('@x/cli/package.json') as { version: string }).version;
}
