import { checkLimit } from '@x/base';
import { statSync } from 'node:fs';
import type { Family } from '../find/families.js';

const MAX_REPEATED_BYTES = 32 * 1024 * 1024;

/** Each of Wicket's styles holds the bundle that it falls back to, in every locale, so a few tiny files can ask for gigabytes. */
export function checkStyles(families: readonly Family[]): void {
  let repeated = 0;
  for (const { baseName, members, fallbacks = [] } of families) {
    for (const fallback of fallbacks) {
      const sizes = fallback.members.map(({ path }) => statSync(path, { throwIfNoEntry: false })?.size ?? 0);
      repeated += Math.max(...sizes) * (fallback.members.length + members.length);
      checkLimit('TOO_MANY_STYLES', `With ${baseName}, the bytes that styles repeat`, repeated, MAX_REPEATED_BYTES);
    }
  }
}
