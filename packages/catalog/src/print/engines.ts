import { TEXT_TYPE, USUAL_LAYOUT } from '@x/catalog-runtime/internal';
import { isPlainLayout } from '@x/number-format/internal';
import { type BuiltInData, RESOLVED_TYPES } from '../plan/locale-data.js';
import type { Needs } from '../plan/needs.js';
import { sourceOfType } from '../read/format-types.js';
import { ENGINES, PASSED_ON_BY, printImport, TYPES } from './runtime-entries.js';

const SYNTAXES: Readonly<Record<string, string>> = {
  java: 'javaSyntax',
  icu: 'icuSyntax',
  printf: 'javaSyntax',
  nls: 'javaSyntax',
  // It takes names and indexes alike.
  text: 'icuSyntax',
  wicket: 'wicketSyntax',
  'bean-validation': 'beanValidationSyntax',
  'spring-names': 'beanValidationSyntax',
  'spring-validation': 'beanValidationSyntax',
};

/** By the id of an ICU message's calendar. */
const CALENDARS: Readonly<Record<string, string>> = {
  buddhist: 'buddhistEngine',
  'islamic-umalqura': 'ummAlQuraEngine',
  japanese: 'japaneseEngine',
  persian: 'persianEngine',
  roc: 'minguoEngine',
};

/** By their keys, the types that leave ICU's calendars out. */
const JAVA_TYPES: Readonly<Record<string, string>> = { date: 'javaDateType', time: 'javaTimeOfDayType' };

/** What decides which code a module imports. */
export interface Content {
  readonly needs: Needs;
  readonly data: BuiltInData;
  readonly hasMarkup: boolean;
}

/** Gathers the imports of one module while its code is printed. */
export class Imports {
  readonly #names = new Map([...PASSED_ON_BY.keys()].map((entry) => [entry, new Set<string>()]));

  /** Notes that the module uses `name`, and gives it back. */
  use(name: string, entry: string = ENGINES): string {
    this.#names.get(entry)!.add(name);
    return name;
  }

  print(): string[] {
    const used = [...this.#names].filter(([, names]) => names.size > 0);
    return used.map(([entry, names]) => printImport(`{ ${[...names].sort().join(', ')} }`, entry));
  }
}

/** The source text of the `Engines` that serve all of `contents`. */
export function printEngines(contents: readonly Content[], hasData: boolean, imports: Imports): string {
  const engine = (name: string): string => imports.use(name);
  const syntaxes = new Set(contents.flatMap(({ needs }) => [...needs.syntaxes]));
  const kinds = new Set(contents.flatMap(({ needs }) => [...needs.nodeKinds]));
  const types = new Set(contents.flatMap(({ needs }) => [...needs.types.keys()]));
  const data = contents.map((content) => content.data);

  const typeOf = (key: string): string => {
    if (hasData && RESOLVED_TYPES.includes(key)) return printResolvedType(key, data, engine);
    const hasIcuUse = contents.some(({ needs }) => needs.usesOf(key).some(({ syntax }) => syntax === 'icu'));
    return Object.hasOwn(JAVA_TYPES, key) && !hasIcuUse
      ? imports.use(JAVA_TYPES[key]!, TYPES)
      : printType(key, imports);
  };
  const plurals = (): string => (hasData ? engine('resolvedPlurals') : imports.use('hostPlurals', TYPES));
  const parts = printObject({
    syntaxes: printObject(Object.fromEntries([...syntaxes].sort().map((name) => [name, engine(SYNTAXES[name]!)]))),
    nodes: printObject(Object.fromEntries(listNodeEngines(kinds).map(([kind, name]) => [kind, engine(name)]))),
    types: types.size > 0 && printObject(Object.fromEntries([...types].sort().map((key) => [key, typeOf(key)]))),
    plurals: contents.some(({ needs }) => needs.plurals.size > 0) && plurals(),
    records: data.some(({ records }) => records) && imports.use('openRecords', TYPES),
  });
  return printObject({
    patterns: syntaxes.size > 0 && `${engine('patternEngine')}(${parts})`,
    markup: contents.some(({ hasMarkup }) => hasMarkup) && engine('markupRenderer'),
  });
}

/** Whether the engines for `held` serve `contents` too. */
export function isServedBy(held: readonly Content[], contents: readonly Content[], hasData: boolean): boolean {
  const print = (some: readonly Content[]): string => printEngines(some, hasData, new Imports());
  return print([...held, ...contents]) === print(held);
}

/** The least that writes all the number formats. */
export function numberEngineFor(data: readonly BuiltInData[]): string {
  const formats = data.flatMap(({ numbers = {}, fullNumbers = {} }) => [
    ...Object.values(numbers),
    ...Object.values(fullNumbers),
  ]);
  const layouts = formats.flatMap((format) =>
    typeof format === 'string' ? [] : { ...USUAL_LAYOUT, ...format.layout },
  );
  if (layouts.some(({ minimumExponentDigits }) => minimumExponentDigits > 0)) return 'exponentEngine';
  return layouts.every(isPlainLayout) ? 'plainNumberEngine' : 'fixedNumberEngine';
}

/** Plurals and selects are one kind at run time. `pluralNodes` serves it whole, and two smaller engines a part each. */
function listNodeEngines(kinds: ReadonlySet<string>): [kind: string, engine: string][] {
  const branching = ['count', 'select', 'plural'].filter((kind) => kinds.has(kind));
  const others = [...kinds].filter((kind) => !branching.includes(kind)).sort();
  const engines = others.map((kind): [string, string] => [kind, `${kind}Nodes`]);
  if (branching.length > 0) engines.push(['plural', branching.length > 1 ? 'pluralNodes' : `${branching[0]}Nodes`]);
  return engines;
}

function printResolvedType(key: string, data: readonly BuiltInData[], engine: (name: string) => string): string {
  if (key === 'number') {
    const writer = engine(numberEngineFor(data));
    const full = data.flatMap(({ fullNumbers = {} }) => Object.values(fullNumbers));
    if (full.length === 0) return `${engine('resolvedNumbers')}(${writer})`;
    const symbols = engine(full.some(({ layout }) => layout.icu) ? 'icuSymbolEngine' : 'javaSymbolEngine');
    return `${engine('resolvedFullNumbers')}(${writer}, ${symbols})`;
  }
  const specs = data.flatMap(({ dates = {} }) => Object.values(dates));
  const systems = new Set(specs.flatMap(({ system }) => system?.id ?? []));
  const extras = [
    ...[...systems].sort().map((id) => engine(CALENDARS[id]!)),
    ...(specs.some(({ calendar }) => calendar) ? [engine('calendarEngine')] : []),
    ...(specs.some(({ zones }) => zones) ? [engine('zoneEngine')] : []),
  ];
  return `${engine('resolvedDateType')}(${extras.join(', ')})`;
}

function printType(key: string, imports: Imports): string {
  // `$text` is served by `textType`, and so on. Those of printf bring its whole package, so they are no engines.
  if (key.startsWith('$')) return imports.use(`${key.slice(1)}Type`, key === TEXT_TYPE ? ENGINES : TYPES);
  const { name, member } = sourceOfType(key);
  return imports.use(name, TYPES) + (member ? `.${member}` : '');
}

/** The names are ours, and the values are code. A member that is `false` is left out. */
function printObject(members: Readonly<Record<string, string | false>>): string {
  const present = Object.entries(members).filter(([, code]) => code !== false);
  const printed = present.map(([name, code]) => `${/^\w+$/.test(name) ? name : `'${name}'`}: ${code}`);
  return printed.length === 0 ? '{}' : `{ ${printed.join(', ')} }`;
}
