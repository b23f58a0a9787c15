import { formOf, WICKET_ENCODING } from '../find/forms.js';
import { counted } from '../report/wording.js';
import type { Apostrophes, Evidence, Sign } from './evidence.js';
import { type Project, textOf } from './project.js';
import type { Readers } from './readers.js';
import { commonest, type Habit, JAVA, nameOf, type Reading, SPRING } from './reading.js';

/** Texts for MessageFormat, of which it is still open whether those without arguments go through it. */
const OPEN: Reading = {
  habit: JAVA,
  kind: 'open',
  evidence:
    'nothing shows whether a message without arguments goes through MessageFormat. If not, set rawWithoutArguments',
};
const UNKNOWN: Reading = {
  habit: JAVA,
  kind: 'unknown',
  evidence: 'nothing shows how it is read. If not by MessageFormat, set syntax, or rawWithoutArguments as for Spring',
};
const BESIDE_SPRING: Reading = {
  habit: SPRING,
  kind: 'beside',
  evidence:
    'Spring reads another bundle of its module. If MessageFormat gets all of this one, unset rawWithoutArguments',
};
const NOT_WICKET: Reading = {
  habit: { syntax: 'text', placeholder: '${name}' },
  kind: 'UTF-8',
  evidence: 'nothing shows Wicket, which would garble its plain .properties files in UTF-8',
};
// Below these counts a bundle or a module may be at odds with its project by chance, or by a few faults.
const MIN_BUNDLES = 3;
const MIN_APOSTROPHES = 10;
/** By how much one way to write apostrophes must outnumber the other to be a habit. */
const MAJORITY = 3;

/** How each bundle is read: by the code, by its own texts, and where both say nothing, by its module or its project. */
export function findReadings(bundles: readonly Evidence[], project: Project, readers: Readers): Map<Evidence, Reading> {
  const own = new Map(bundles.map((bundle) => [bundle, ownReadingOf(bundle, project, readers)]));
  const modules = new Map<string, Evidence[]>();
  for (const bundle of bundles) {
    const module = project.moduleOf(bundle.family.folder);
    if (!modules.has(module)) modules.set(module, []);
    modules.get(module)!.push(bundle);
  }

  // A file without translations may be anything, so it speaks for others only where none has any.
  const hasTranslations = bundles.some(({ family }) => family.members.length > 1);
  const votesOf = (some: readonly Evidence[]): Reading[] =>
    some
      .filter(({ family }) => !hasTranslations || family.members.length > 1)
      .flatMap((bundle) => own.get(bundle) ?? []);
  const usual = usualOf(votesOf(bundles), 1, 'project') ?? UNKNOWN;
  const readings = new Map<Evidence, Reading>();
  for (const members of modules.values()) {
    const usualHere = usualOf(votesOf(members), MIN_BUNDLES, 'module') ?? usual;
    for (const bundle of members) {
      const reading = own.get(bundle) ?? usualHere;
      readings.set(bundle, reading.habit.syntax === 'wicket' ? byEncoding(bundle, reading, project, readers) : reading);
    }
  }

  const isOpen = (bundle: Evidence): boolean => [OPEN, UNKNOWN].includes(readings.get(bundle)!);
  const inProject = byApostrophes(bundles.filter(isOpen), 1, 'in the project');
  for (const members of modules.values()) {
    const open = members.filter(isOpen);
    const hasSpring = members.some((bundle) => own.get(bundle)?.habit === SPRING);
    const inModule = byApostrophes(open, MIN_APOSTROPHES, 'in its module') ?? (hasSpring ? BESIDE_SPRING : inProject);
    for (const bundle of open) {
      // A neighbour is the weakest evidence, so even a few apostrophes that agree outweigh it.
      const { single, doubled } = bundle.apostrophes;
      const minimum = inModule === BESIDE_SPRING && doubled > single * MAJORITY ? 1 : MIN_APOSTROPHES;
      readings.set(bundle, byApostrophes([bundle], minimum, 'in its files') ?? inModule ?? readings.get(bundle)!);
    }
  }
  return readings;
}

function ownReadingOf(bundle: Evidence, project: Project, readers: Readers): Reading | undefined {
  const { family, signs, apostrophes } = bundle;
  const owner = readers.byOwner(family);
  if (owner) return owner;
  // One plural settles it, as ICU's syntax has {0} too.
  if (signs.has('icu')) return bySign('icu', { syntax: 'icu' }, bundle);

  const sign = commonest([...signs].map(([each, { count }]) => [each, count]));
  // Only MessageFormat makes people double their apostrophes.
  const isDoubling = apostrophes.doubled > apostrophes.single && !signs.has('{name}');
  const isJava = sign === 'java' || (isDoubling && apostrophes.doubled >= (sign ? signs.get(sign)!.count : 0));
  // A framework hands out such a text as it is, for other code to fill in.
  const isFilledIn = sign !== undefined && !isJava && !['bean-validation', '${name}', '{name}'].includes(sign);
  if (isFilledIn)
    return bySign(sign, sign === 'printf' ? { syntax: sign } : { syntax: 'text', placeholder: sign }, bundle);

  const framework = readers.byWicket(family) ?? readers.byFramework(family);
  if (framework) return framework;
  if (family.baseName === 'messages' && signs.has('bean-validation')) return bySign('bean-validation', SPRING, bundle);
  if (isJava) return byFieldNames(bundle, project) ?? OPEN;
  if (sign === 'bean-validation') return bySign(sign, { syntax: sign }, bundle);
  return sign && byNames(sign, bundle, project);
}

/** Gives a reading in Wicket's syntax its encoding. Plain files in UTF-8 speak against it, unless the code shows Wicket. */
function byEncoding({ family }: Evidence, reading: Reading, project: Project, readers: Readers): Reading {
  const inUtf8 = family.members.find(({ path }) => formOf(path) === 'properties' && looksLikeUtf8(textOf(path)));
  const shown = readers.byWicket(family) ?? project.findDependency(project.moduleOf(family.folder), 'Wicket');
  if (inUtf8 && !shown) return NOT_WICKET;
  const doubt = inUtf8 ? ', though some here look like UTF-8. If your application reads them so, set utf-8' : '';
  const evidence = `Wicket reads a plain .properties file so${doubt}`;
  return { ...reading, encoding: { name: WICKET_ENCODING, evidence } };
}

function looksLikeUtf8(text: string): boolean {
  return /[^\0-\x7F]/.test(text) && !text.includes('\uFFFD');
}

function bySign(sign: Sign, habit: Habit, { signs }: Evidence, more = ''): Reading {
  const { count, example } = signs.get(sign)!;
  return { habit, kind: sign + more, evidence: `it has ${counted(count, 'message')} like ${example}${more}` };
}

/** `{name}` is ICU's and `${name}` Wicket's, unless the build shows that the project does without that library. */
function byNames(sign: Sign, bundle: Evidence, project: Project): Reading {
  const [library, syntax] = sign === '{name}' ? (['ICU4J', 'icu'] as const) : (['Wicket', 'wicket'] as const);
  const module = project.moduleOf(bundle.family.folder);
  const build = project.findDependency(module, library);
  if (build) return bySign(sign, { syntax }, bundle, `, and ${project.show(build)} shows ${library}`);
  if (project.hasBuild(module)) {
    return bySign(sign, { syntax: 'text', placeholder: sign }, bundle, `, and no build file shows ${library}`);
  }
  const doubt = `, but nothing shows ${library}. If they are filled in plainly, set the syntax text and the placeholder ${sign}`;
  return bySign(sign, { syntax }, bundle, doubt);
}

/** Where the classes are not at hand, NLS shows in keys that name fields, and in an apostrophe that only it prints. */
function byFieldNames({ family, nlsMessage }: Evidence, project: Project): Reading | undefined {
  if (nlsMessage === undefined || project.classesBeside(family.folder).length > 0) return undefined;
  const evidence = `its keys are names of fields, and only NLS fills in ${nlsMessage}. No class shows it: if it is wrong, set syntax`;
  return { habit: { syntax: 'nls' }, kind: 'fields', evidence };
}

/** Bean Validation's bundle and a plug-in's stand beside the others of a project, and say nothing about them. */
function usualOf(readings: readonly Reading[], minimum: number, scope: string): Reading | undefined {
  const habits = readings
    .map(({ habit }) => (habit.syntax === 'java' ? JAVA : habit))
    .filter(({ syntax, placeholder }) => syntax !== 'bean-validation' && (syntax !== 'text' || placeholder));
  if (habits.length < minimum) return undefined;
  const name = commonest(habits.map((habit) => [nameOf(habit), 1]));
  const habit = habits.find((each) => nameOf(each) === name)!;
  return habit === JAVA ? OPEN : { habit, kind: scope, evidence: `it has no placeholders, and follows its ${scope}` };
}

/** `undefined` if the apostrophes are too few, or too mixed, to tell. */
function byApostrophes(bundles: readonly Evidence[], minimum: number, where: string): Reading | undefined {
  const sum = (way: keyof Apostrophes): number => bundles.reduce((total, each) => total + each.apostrophes[way], 0);
  const [single, doubled] = [sum('single'), sum('doubled')];
  const isRaw = single > doubled * MAJORITY;
  if (single + doubled < minimum || (!isRaw && doubled < single)) return undefined;
  const evidence = `of the messages without arguments ${where}, ${single} write an apostrophe once and ${doubled} twice`;
  return { habit: isRaw ? SPRING : JAVA, kind: 'apostrophes', evidence };
}
