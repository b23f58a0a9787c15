// What `init` tells of its evidence, a sentence each.
import { join } from 'node:path';
import type { Family } from '../find/families.js';
import { counted, listOf } from '../report/wording.js';
import type { Link, Proposal } from './class-path.js';
import type { Evidence } from './evidence.js';
import type { Project } from './project.js';
import { nameOf, type Reading } from './reading.js';

/** `readings` has the most translated bundle first, which then is the example of its kind. */
export function explainReadings(readings: ReadonlyMap<Evidence, Reading>, project: Project): string[] {
  const all = [...readings].map(([{ family }, reading]) => ({ family, ...reading }));
  const habits = groupBy(all, ({ habit, kind }) => `${nameOf(habit)} ${kind}`).map((same) => {
    return `${nameOf(same[0].habit)} for ${nameSome(same, project)}: ${same[0].evidence}`;
  });
  const encoded = all.flatMap(({ family, encoding }) => (encoding ? [{ family, ...encoding }] : []));
  const encodings = groupBy(encoded, ({ name, evidence }) => `${name} ${evidence}`).map((same) => {
    return `encoding ${same[0].name} for ${nameSome(same, project)}: ${same[0].evidence}`;
  });
  return [...habits, ...encodings, ...new Set(all.flatMap(({ doubt }) => doubt ?? []))];
}

/** `ofPlay` are the bundles whose folders are named only so that they count. */
export function explainClassPath({ joined, refused }: Proposal, ofPlay: readonly Family[], project: Project): string[] {
  const explain = (links: readonly Link[], start: string, end = ''): string[] => {
    if (links.length === 0) return [];
    const homes = [...new Set(links.map(({ home }) => home))].map((family) => ({ family }));
    const [{ translations, shared, keys }] = links as [Link];
    const evidence = `the translations in ${project.show(translations.folder)} have ${counted(keys, 'key')}, of which it has ${shared}`;
    return [`${start} for ${nameSome(homes, project)}: ${evidence}${end}`];
  };
  const clash = refused[0]?.clash ?? [];
  return [
    ...explain(joined, 'classPath'),
    ...ofPlay.map((family) => `classPath for ${showBundle(family, project)}: its files have Play's names`),
    ...explain(
      refused,
      'no classPath',
      `, but to join the folders would make one bundle of ${clash.map((each) => showBundle(each, project)).join(' and ')}. Set classPath, and exclude one of those if they are not one`,
    ),
  ];
}

/** What may not work as it does in Java. `families` are those that the options give. */
export function explainLimits(
  families: readonly Family[],
  readings: ReadonlyMap<Evidence, Reading>,
  baseLocale: string,
  project: Project,
): string[] {
  const bundles = [...readings.keys()];
  const isBase = (suffix: string): boolean => suffix === '' || suffix === baseLocale.replaceAll('-', '_');
  const baseless = families
    .filter(({ fallbacks, members }) => !fallbacks && !members.some(({ suffix }) => isBase(suffix)))
    .map((family) => ({ family }));
  const withForms = bundles.filter(({ hasGwtForms }) => hasGwtForms);
  const mixed = bundles.filter(({ signs }) => signs.has('java') && signs.has('printf'));
  const unfilled = bundles.filter((bundle) => {
    const { placeholder } = readings.get(bundle)!.habit;
    return bundle.signs.has('java') && placeholder !== undefined;
  });
  const foreign = baseLocale === 'en' ? bundles.filter(({ isBaseForeign }) => isBaseForeign) : [];
  const limits: [some: readonly Pick<Evidence, 'family'>[], start: string, end: string][] = [
    [
      baseless,
      'no base file',
      'if the key is the text, pass onMissing to load. If the file lies elsewhere, set classPath',
    ],
    [mixed, 'both {0} and %s', 'only the placeholders of its syntax are filled in, and the others stay as text'],
    [unfilled, 'both {0} and another placeholder', '{0} stays as text. To fill that in instead, set the syntax java'],
    [
      foreign,
      'no baseLocale',
      'the base file differs from the English one. If it is in another language, set baseLocale',
    ],
    [withForms, "no support for GWT's key[one]", 'each such form is a key of its own, which your code must choose'],
  ];
  return limits.flatMap(([some, start, end]) =>
    some.length > 0 ? `${start} for ${nameSome(some, project)}: ${end}` : [],
  );
}

/** Their texts go into a page, and they may be settings all the same. */
export function explainUnproven(families: readonly Family[], project: Project): string[] {
  if (families.length === 0) return [];
  const names = listOf(families, (family) => showBundle(family, project));
  return [`only their entries suggest that these are bundles: ${names}. If one holds settings, add it to exclude`];
}

function showBundle({ folder, baseName }: Family, project: Project): string {
  return project.show(join(folder, baseName));
}

function nameSome(items: readonly { readonly family: Family }[], project: Project): string {
  const first = showBundle(items[0]!.family, project);
  return items.length > 1 ? `${counted(items.length, 'bundle')}, such as ${first}` : first;
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): [Item, ...Item[]][] {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups.values()];
}
