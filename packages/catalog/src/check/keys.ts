import { basename } from 'node:path';
import type { Fault } from '../finding.js';
import type { BundleFile } from '../read/file.js';
import { counted, listOf, quote } from '../wording.js';

export function findSurplusKeys(file: BundleFile, base: BundleFile): Fault[] {
  const baseName = basename(base.path);
  return [...file.entries.values()]
    .filter(({ key }) => !base.entries.has(key))
    .map(({ key, line }) => ({
      rule: 'surplus-key',
      message: `${baseName} has no key ${quote(key)}`,
      mend: 'Remove the entry, or mend its key',
      offset: line.start,
      keys: [key],
    }));
}

/** One fault for them all, since they have no line of their own and a young translation lacks hundreds. */
export function findMissingKeys(file: BundleFile, base: BundleFile): Fault {
  const keys = [...base.entries.keys()].filter((key) => !file.entries.has(key));
  const message = `Lacks ${counted(keys.length, 'key')} of ${basename(base.path)}: ${listOf(keys, quote)}`;
  return { rule: 'missing-key', message, mend: 'Translate them; until then the base text is shown', keys };
}
