import { join, relative, sep } from 'node:path';
import { innermostOf } from '../find/class-path.js';
import type { Family } from '../find/families.js';
import { peekEntries } from '../find/peek.js';
import { hasView } from '../find/settings-files.js';
import { listNames } from './project.js';

/** Translations, and the base file in another folder that they are of. */
export interface Link {
  readonly home: Family;
  readonly translations: Family;
  /** How many of their keys the base file has, and how many they have. */
  readonly shared: number;
  readonly keys: number;
}

export interface Proposal {
  /** Of absolute paths, each with that of a base file first. */
  readonly groups: readonly (readonly string[])[];
  readonly joined: readonly Link[];
  /** Those whose folders also hold unrelated bundles of one name. */
  readonly refused: readonly Refusal[];
}

interface Refusal extends Link {
  /** Two such bundles. */
  readonly clash: readonly Family[];
}

/** Translations keep keys that the base file has dropped. */
const MIN_SHARE = 0.5;

/** Joins the folders in which a bundle's name and keys agree. */
export function proposeClassPath(families: readonly Family[]): Proposal {
  const keys = new Map<Family, Set<string>>();
  const keysOf = (family: Family): Set<string> => {
    const files = isHome(family) ? family.members.filter(isBase).slice(0, 1) : family.members;
    if (!keys.has(family)) keys.set(family, new Set(files.flatMap(({ path }) => [...peekEntries(path).keys()])));
    return keys.get(family)!;
  };
  // A view of Jenkins's has no base file, and shares its name and keys with those of other classes.
  const strays = families.filter(
    (family) => !isHome(family) && !hasView(family.baseName, new Set(listNames(family.folder))),
  );
  const links = strays.flatMap((translations) => findHome(translations, families, keysOf) ?? []);

  let groups: (readonly string[])[] = [];
  const [joined, refused]: [Link[], Refusal[]] = [[], []];
  for (const link of links) {
    const folders = [link.home.folder, link.translations.folder];
    const touched = groups.filter((group) => folders.some((folder) => group.includes(folder)));
    const group = [...new Set([...touched.flat(), ...folders])];
    const clash = findClash(group, families, links);
    if (clash) {
      refused.push({ ...link, clash });
    } else {
      joined.push(link);
      groups = [...groups.filter((each) => !touched.includes(each)), group];
    }
  }
  return { groups, joined, refused };
}

/** Of those that agree as well, the one whose path ends most like that of the translations, and then the nearest. */
function findHome(
  translations: Family,
  families: readonly Family[],
  keysOf: (family: Family) => Set<string>,
): Link | undefined {
  const suffixes = new Set(translations.members.map(({ suffix }) => suffix));
  const homes = families.filter((family) => {
    return (
      family.baseName === translations.baseName &&
      isHome(family) &&
      !family.members.some(({ suffix }) => suffixes.has(suffix))
    );
  });
  const links = homes.map((home): Link => {
    const own = [...keysOf(translations)];
    return { home, translations, shared: own.filter((key) => keysOf(home).has(key)).length, keys: own.length };
  });
  const stepsTo = ({ home }: Link): number => relative(translations.folder, home.folder).split(sep).length;
  const endOf = ({ home }: Link): number => commonEnd(home.folder, translations.folder);
  return links
    .filter(({ shared, keys }) => shared > 0 && shared >= keys * MIN_SHARE)
    .sort((a, b) => b.shared - a.shared || endOf(b) - endOf(a) || stepsTo(a) - stepsTo(b))[0];
}

/** A group joins all files of one name in its folders and in those below them, whatever they hold. */
function findClash(
  group: readonly string[],
  families: readonly Family[],
  links: readonly Link[],
): Family[] | undefined {
  const homes = new Map<string, Family>();
  for (const family of families) {
    const root = innermostOf(group, family.folder);
    if (root === undefined) continue;
    const name = join(relative(root, family.folder), family.baseName);
    const home = links.find(({ translations }) => translations === family)?.home ?? family;
    if (!homes.has(name)) homes.set(name, home);
    if (homes.get(name) !== home) return [homes.get(name)!, family];
  }
  return undefined;
}

function commonEnd(a: string, b: string): number {
  const [first, second] = [a.split(sep).reverse(), b.split(sep).reverse()];
  return first.findIndex((name, index) => name !== second[index]);
}

function isHome({ members }: Family): boolean {
  return members.some(isBase);
}

function isBase({ suffix }: Family['members'][number]): boolean {
  return suffix === '' || suffix === 'en';
}
