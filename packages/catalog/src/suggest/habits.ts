import type { CatalogSyntax } from '../options/options.js';
import type { Apostrophes, Evidence, Sign } from './evidence.js';
import { hasSpringHabit, moduleOf } from './modules.js';

/** How a bundle is read: in a syntax, or in Java's with Spring's habit. */
export type Habit = CatalogSyntax | 'spring';

const SYNTAX_OF_SIGN: Readonly<Record<Sign, CatalogSyntax>> = {
  java: 'java',
  icu: 'icu',
  named: 'icu',
  wicket: 'wicket',
  'bean-validation': 'bean-validation',
  foreign: 'text',
};
/** Spring's own name for its bundle. */
const SPRING_BUNDLE = 'messages';
// Below these counts a module may be at odds with its project by chance, or by a few faults.
const MIN_BUNDLES = 3;
const MIN_APOSTROPHES = 10;
/** By how much one way to write apostrophes must outnumber the other to be a habit. */
const MAJORITY = 3;

/** The habit of each bundle: by its own texts, and where they say nothing, by those of its module or its project. */
export function findHabits(bundles: readonly Evidence[], source: string): Map<Evidence, Habit> {
  const modules = new Map<string, Evidence[]>();
  for (const bundle of bundles) {
    const module = moduleOf(bundle.family.folder, source);
    if (!modules.has(module)) modules.set(module, []);
    modules.get(module)!.push(bundle);
  }

  const usual = usualSyntaxOf(bundles, 1) ?? 'java';
  const syntaxes = new Map<Evidence, CatalogSyntax>();
  for (const members of modules.values()) {
    const usualHere = usualSyntaxOf(members, MIN_BUNDLES) ?? usual;
    for (const bundle of members) syntaxes.set(bundle, ownSyntaxOf(bundle) ?? usualHere);
  }

  const inJava = (some: readonly Evidence[]): Evidence[] => some.filter((bundle) => syntaxes.get(bundle) === 'java');
  const isRaw = isRawBy(sum(inJava(bundles), 'apostrophes'), 1) ?? false;
  const habits = new Map<Evidence, Habit>(syntaxes);
  for (const [module, members] of modules) {
    const java = inJava(members);
    const isRawHere = isSpringModule(module, java) || (isRawBy(sum(java, 'apostrophes'), MIN_APOSTROPHES) ?? isRaw);
    if (isRawHere) for (const bundle of java) habits.set(bundle, 'spring');
  }
  return habits;
}

function ownSyntaxOf({ family, signs, apostrophes }: Evidence): CatalogSyntax | undefined {
  if (family.baseName.endsWith('ValidationMessages')) return 'bean-validation';
  // One plural settles it, as ICU's syntax has {0} too.
  if (signs.has('icu')) return 'icu';
  if (family.baseName === SPRING_BUNDLE && signs.has('bean-validation')) return 'java';

  const sign = commonest([...signs]);
  // Only MessageFormat makes people double their apostrophes.
  const isDoubling = apostrophes.doubled > apostrophes.single && !signs.has('named');
  if (isDoubling && (!sign || apostrophes.doubled >= signs.get(sign)!)) return 'java';
  if (sign) return SYNTAX_OF_SIGN[sign];
  return family.members.some(({ path }) => /\.(utf8\.properties|properties\.xml)$/.test(path)) ? 'wicket' : undefined;
}

/** Bean Validation's bundle stands beside the others of a project, and says nothing about them. */
function usualSyntaxOf(bundles: readonly Evidence[], minimum: number): CatalogSyntax | undefined {
  const syntaxes = bundles.flatMap((bundle) => ownSyntaxOf(bundle) ?? []).filter((each) => each !== 'bean-validation');
  return syntaxes.length < minimum ? undefined : commonest(syntaxes.map((syntax) => [syntax, 1]));
}

/** Translators double apostrophes out of habit, so only the base files can speak against Spring. */
function isSpringModule(module: string, bundles: readonly Evidence[]): boolean {
  const own = bundles.filter(({ family }) => family.baseName === SPRING_BUNDLE);
  if (own.some(({ signs }) => signs.has('bean-validation'))) return true;
  return own.length > 0 && isRawBy(sum(own, 'apostrophesOfBase'), 2) !== false && hasSpringHabit(module);
}

/** `undefined` if the apostrophes are too few, or too mixed, to tell. */
function isRawBy({ single, doubled }: Apostrophes, minimum: number): boolean | undefined {
  if (single + doubled < minimum) return undefined;
  if (single > doubled * MAJORITY) return true;
  return doubled >= single ? false : undefined;
}

function sum(bundles: readonly Evidence[], which: 'apostrophes' | 'apostrophesOfBase'): Apostrophes {
  const total = { single: 0, doubled: 0 };
  for (const bundle of bundles) {
    total.single += bundle[which].single;
    total.doubled += bundle[which].doubled;
  }
  return total;
}

/** The item whose counts add up to the most. Java's own syntax wins a tie. */
export function commonest<Item extends string>(counts: readonly (readonly [Item, number])[]): Item | undefined {
  const totals = new Map<Item, number>();
  for (const [item, count] of counts) totals.set(item, (totals.get(item) ?? 0) + count);
  const ranked = [...totals].sort(([a, ofA], [b, ofB]) => ofB - ofA || Number(b === 'java') - Number(a === 'java'));
  return ranked[0]?.[0];
}
