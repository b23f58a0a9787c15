// What `init` tells of its evidence, a sentence each.
import { join } from 'node:path';
import type { Family } from '../find/families.js';
import { counted } from '../report/wording.js';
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
  return [...habits, ...encodings];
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
  return [
    ...explain(joined, 'classPath'),
    ...ofPlay.map((family) => `classPath for ${nameSome([{ family }], project)}: its files have Play's names`),
    ...explain(
      refused,
      'no classPath',
      ', but to join the folders would mix up other bundles. Set classPath and exclude',
    ),
  ];
}

/** What will not work as it does in Java, whatever the options. */
export function explainLimits(bundles: readonly Evidence[], baseLocale: string, project: Project): string[] {
  const isBase = (suffix: string): boolean => suffix === '' || suffix === baseLocale.replaceAll('-', '_');
  const baseless = bundles.filter(
    ({ family }) => !family.fallbacks && !family.members.some(({ suffix }) => isBase(suffix)),
  );
  const withForms = bundles.filter(({ hasGwtForms }) => hasGwtForms);
  const mixed = bundles.filter(({ signs }) => signs.has('java') && signs.has('printf'));
  const limits: [some: readonly Evidence[], start: string, end: string][] = [
    [
      baseless,
      'no base file',
      'if the key is the text, pass onMissing to load. If the file lies elsewhere, set classPath',
    ],
    [mixed, 'both {0} and %s', 'only the placeholders of its syntax are filled in, and the others stay as text'],
    [withForms, "no support for GWT's key[one]", 'each such form is a key of its own, which your code must choose'],
  ];
  return limits.flatMap(([some, start, end]) =>
    some.length > 0 ? `${start} for ${nameSome(some, project)}: ${end}` : [],
  );
}

function nameSome(items: readonly { readonly family: Family }[], project: Project): string {
  const { folder, baseName } = items[0]!.family;
  const first = project.show(join(folder, baseName));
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
