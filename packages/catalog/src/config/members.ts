import { distance } from 'fastest-levenshtein';
import type { CatalogOptions, CatalogOverride } from '../options/options.js';
import type { MarkupOptions } from '../options/safe-list.js';
import { quote } from '../report/wording.js';

/** What `x-text.config.json` holds. Its paths and globs start at its own folder. */
export interface ConfigFile extends Omit<CatalogOptions, 'root'> {
  readonly $schema?: string;
  /** The folder to search for bundles. */
  readonly source?: string;
  /** Where `x-text compile` writes the modules. */
  readonly out?: string;
  /** The file of the findings that `x-text check` lets pass. */
  readonly baseline?: string;
}

// Records and not lists, so that the compiler notices an option that is missing here.
const SHARED = {
  syntax: true,
  placeholder: true,
  tags: true,
  rawWithoutArguments: true,
  baseLocale: true,
  encoding: true,
  customTypes: true,
  styles: true,
  off: true,
  keepGoing: true,
  locales: true,
  regions: true,
  keys: true,
  usedIn: true,
  plainDates: true,
  fields: true,
  pseudoLocale: true,
  markup: true,
} as const;

export const CONFIG_MEMBERS: Readonly<Record<keyof ConfigFile, true>> = {
  $schema: true,
  source: true,
  out: true,
  baseline: true,
  exclude: true,
  classPath: true,
  data: true,
  overrides: true,
  ...SHARED,
};

export const OVERRIDE_MEMBERS: Readonly<Record<keyof CatalogOverride, true>> = { files: true, ...SHARED };

export const MARKUP_MEMBERS: Readonly<Record<keyof MarkupOptions, true>> = { elements: true, attributes: true };

/** Words that mean a member, and look nothing like it. */
const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ['spring', 'rawWithoutArguments'],
  ['folder', 'source'],
  ['input', 'source'],
  ['src', 'source'],
  ['root', 'source'],
  ['output', 'out'],
  ['outdir', 'out'],
  ['ignore', 'exclude'],
  ['rules', 'off'],
  ['include', 'files'],
  ['glob', 'files'],
  ['pseudo', 'pseudoLocale'],
]);

/** What is wrong with the first member that is not known, if there is one. */
export function findUnknownMember(config: object): string | undefined {
  const { overrides } = config as { overrides?: unknown };
  const parts: [where: string, value: unknown, members: object][] = [['', config, CONFIG_MEMBERS]];
  for (const [index, override] of (Array.isArray(overrides) ? (overrides as unknown[]) : []).entries()) {
    parts.push([`overrides[${index}]`, override, OVERRIDE_MEMBERS]);
  }
  const markups = parts.map(([where, value]): (typeof parts)[number] => [
    where ? `${where}.markup` : 'markup',
    (value as { markup?: unknown } | null)?.markup,
    MARKUP_MEMBERS,
  ]);

  for (const [where, value, members] of [...parts, ...markups]) {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) continue;
    const name = Object.keys(value).find((name) => !Object.hasOwn(members, name));
    if (name === undefined) continue;
    const unknown = `There is no member ${quote(name)}${where && ` in ${where}`}`;
    if (members === OVERRIDE_MEMBERS && Object.hasOwn(CONFIG_MEMBERS, name)) {
      return `${unknown}. It holds for all files, so move it to the top level`;
    }
    return `${unknown}. Did you mean ${quote(nearest(name, Object.keys(members)))}?`;
  }
  return undefined;
}

function nearest(name: string, known: readonly string[]): string {
  const plain = (word: string): string => word.toLowerCase().replace(/[-_]/g, '');
  const synonym = SYNONYMS.get(plain(name));
  if (synonym && known.includes(synonym)) return synonym;
  const distanceTo = (other: string): number => distance(plain(name), plain(other));
  return known.reduce((best, other) => (distanceTo(other) < distanceTo(best) ? other : best));
}
