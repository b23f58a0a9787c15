import { checkLimit } from '@x/base';
import { MAX_PROPERTIES_SIZE } from '@x/resource-bundle';
import { readFileSync, statSync } from 'node:fs';

/** Refuses a file that is too large before it is in memory. */
export function readBundleBytes(path: string): Buffer {
  checkLimit('PROPERTIES_TOO_LARGE', 'The file size', statSync(path).size, MAX_PROPERTIES_SIZE);
  return readFileSync(path);
}
