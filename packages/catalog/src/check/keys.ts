import type { PlacedEntry } from '@x/resource-bundle/internal';
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { BundleFile } from '../read/file.js';
import type { Fault } from '../report/finding.js';
import { counted, listOf, quote } from '../report/wording.js';
import { keyOfForm } from './gwt.js';

/** As a person writes it and not as a program does: `Save`, `sign-up`, `Loading...`, but not `save.label` or `saveAs`. */
const WORD = /^\P{L}*(\p{L}\p{Ll}*|\p{Lu}+s?)([-/'’](\p{L}\p{Ll}*|\p{Lu}+))*[^\p{L}\d_]*$/u;
const CAPITAL = /^\p{Lu}/u;
const MAX_WORD_LENGTH = 40;

/**
 * Tells of a key that the base lacks whether it is the English text itself. Stapler and gettext-like code show such a
 * key where no file has it, so it needs no entry in the base file.
 */
export function textKeyTestOf(file: BundleFile, base: BundleFile | undefined): (entry: PlacedEntry) => boolean {
  let isStyleOfFile: boolean | undefined;
  let hasBaseWords: boolean | undefined;
  return (entry) => {
    const { key } = entry;
    if (isPhrase(key)) return true;
    if (!isWord(key) || entry.lacksSeparator()) return false;
    // One word alone may as well be an ordinary key, so its company decides.
    isStyleOfFile ??= [...file.entries.keys()].some(isPhrase) || hasStaplerView(file);
    hasBaseWords ??= [...(base?.entries.keys() ?? [])].some((other) => CAPITAL.test(other) && isWord(other));
    return isStyleOfFile || (CAPITAL.test(key) && !hasBaseWords);
  };
}

export function findSurplusKeys(file: BundleFile, base: BundleFile): Fault[] {
  const baseName = basename(base.path);
  const isText = textKeyTestOf(file, base);
  return [...file.entries.values()]
    .filter((entry) => !base.entries.has(entry.key) && !isText(entry) && !keyOfForm(entry.key, [file, base]))
    .map((entry) => ({
      rule: 'surplus-key',
      message: `${baseName} has no key ${quote(entry.key)}`,
      mend: entry.lacksSeparator()
        ? 'If this continues the line above, end that with \\; otherwise remove it'
        : 'Remove the entry, or mend its key',
      offset: entry.start,
      keys: [entry.key],
    }));
}

/** One fault for them all, since they have no line of their own and a young translation lacks hundreds. */
export function findMissingKeys(file: BundleFile, base: BundleFile): Fault[] {
  // Each language has its own forms of GWT's.
  const keys = [...base.entries.keys()].filter((key) => !file.entries.has(key) && !keyOfForm(key, [base]));
  if (keys.length === 0) return [];
  const message = `Lacks ${counted(keys.length, 'key')} of ${basename(base.path)}: ${listOf(keys, quote)}`;
  return [{ rule: 'missing-key', message, mend: 'Translate them; until then the base text is shown', keys }];
}

function isPhrase(key: string): boolean {
  return /\S\s+\S/.test(key);
}

function isWord(key: string): boolean {
  return key.length <= MAX_WORD_LENGTH && WORD.test(key);
}

function hasStaplerView({ path, baseName }: BundleFile): boolean {
  return ['.jelly', '.groovy'].some((extension) => existsSync(join(dirname(path), baseName + extension)));
}
