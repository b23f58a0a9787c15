import { realPathOf } from '@x/catalog/internal';
import { relative, sep } from 'node:path';

/** A path as a code host wants it: from the root of the checkout, through no symbolic link, and with `/` on every system. */
export function repositoryPathOf(file: string): string {
  // A step of a workflow may run in any folder.
  const root = process.env.GITHUB_WORKSPACE ?? '';
  return relative(realPathOf(root), realPathOf(file)).replaceAll(sep, '/');
}
