import { parseProperties } from '@x/resource-bundle';
import { existsSync } from 'node:fs';
import { basename, dirname, join, parse, sep } from 'node:path';
import { withSlashes } from '../disk/paths.js';
import type { Family } from '../find/families.js';
import { formOf, stemOf } from '../find/forms.js';
import { type Project, textOf } from './project.js';
import { type Habit, JAVA, type Reading, SPRING } from './reading.js';
import { readSpringSettings, type SpringSettings, toPath } from './spring-settings.js';

/** A class or an interface that stands for a bundle. */
interface Binding {
  readonly pattern: RegExp;
  readonly habit: Habit;
  readonly does: string;
}

/** A class that has a binding, and the strings in it that may name a bundle. */
interface BoundClass {
  readonly binding: Binding;
  readonly names: readonly string[];
}

const BINDINGS: readonly Binding[] = [
  {
    pattern: /\bextends\s+(?:org\.eclipse\.osgi\.util\.)?NLS\b|\bNLS\.initializeMessages\b/,
    habit: { syntax: 'nls' },
    does: "extends Eclipse's NLS",
  },
  { pattern: /\bi18n\.(client|shared)\.Messages\b/, habit: JAVA, does: "extends GWT's Messages" },
  { pattern: /\bi18n\.(client|shared)\.Constants/, habit: { syntax: 'text' }, does: "extends GWT's Constants" },
];
/** A class in another package than its bundle is looked for by these names alone, to spare reading them all. */
const BINDING_NAME = /messages|nls|resources|strings|text|labels/i;
const OSGI_NAMES: readonly string[] = ['plugin', 'fragment', 'feature', 'bundle'];
/** Spring Boot's own name for its bundle. */
const SPRING_BUNDLE = 'messages';
const STRUTS_SETTINGS = /^(struts[\w-]*\.xml|struts\.properties|web\.xml)$/;
/** As a constant, a property or a parameter of the filter. */
const STRUTS_BUNDLES =
  /struts\.custom\.i18n\.resources(?:"\s+value="|[ \t]*[=:]|\s*<\/param-name>\s*<param-value>)([^"<\n]*)/g;

/** What a project's code says of who reads each bundle. */
export class Readers {
  readonly #project: Project;
  readonly #spring: ReadonlyMap<string, SpringSettings>;
  /** By module. */
  readonly #strutsFiles: ReadonlyMap<string, string>;
  /** The paths, from a root of the class path, that Struts's settings name in any module. */
  readonly #strutsBundles: readonly string[];
  /** By path. */
  readonly #bindings = new Map<string, BoundClass | undefined>();
  readonly #namedLikeBindings: readonly string[];

  constructor(project: Project) {
    this.#project = project;
    this.#spring = readSpringSettings(project);
    const struts = project.files.filter((file) => basename(file) === 'struts.xml');
    this.#strutsFiles = new Map(struts.map((file) => [project.moduleOf(dirname(file)), file]));
    this.#strutsBundles = project.files
      .filter((file) => STRUTS_SETTINGS.test(basename(file)))
      .flatMap((file) => [...textOf(file).matchAll(STRUTS_BUNDLES)])
      .flatMap(([, names]) => names!.split(',').map(toPath));
    this.#namedLikeBindings = project.listClasses().filter((path) => BINDING_NAME.test(basename(path)));
  }

  /** By the one piece of code that is made for this bundle, which no text can speak against. */
  byOwner(family: Family): Reading | undefined {
    if (family.baseName.endsWith('ValidationMessages')) {
      return {
        habit: { syntax: 'bean-validation' },
        kind: 'name',
        evidence: 'Bean Validation reads bundles of this name',
      };
    }
    return this.#byClass(family) ?? this.#byManifest(family);
  }

  /** By a framework that formats with MessageFormat. Struts formats every message, also where Spring holds them. */
  byFramework(family: Family): Reading | undefined {
    const project = this.#project;
    const module = project.moduleOf(family.folder);
    const spring = this.#bySpring(family, module);
    const always = (framework: string, sign: string): Reading => {
      const evidence = `${sign}, and ${framework} formats every message`;
      return { habit: JAVA, kind: framework, evidence, encoding: spring?.encoding };
    };
    if (family.members.some(({ path }) => formOf(path) === 'play'))
      return always('Play', "its files have Play's names");
    const struts = this.#strutsFiles.get(module) ?? project.findDependency(module, 'Struts');
    if (struts && spring?.kind === 'basename' && this.#isLeftByStruts(family)) {
      return { ...spring, kind: 'not Struts', evidence: `${spring.evidence}, while Struts names other bundles` };
    }
    if (struts) return always('Struts', `${project.show(struts)} shows Struts`);
    if (existsSync(`${pathOf(family)}.jelly`)) return always('Jelly', 'a Jelly view has its name');
    const jenkins = project.findDependency(module, 'Jenkins');
    return jenkins ? always('Jenkins', `${project.show(jenkins)} shows Jenkins`) : spring;
  }

  /** Wicket finds a bundle by the name of a component or of the application, and has endings of its own. */
  byWicket(family: Family): Reading | undefined {
    const reading = (kind: string, evidence: string): Reading => ({ habit: { syntax: 'wicket' }, kind, evidence });
    if (family.members.some(({ path }) => /\.(utf8\.properties|properties\.xml)$/.test(path))) {
      return reading('ending', "its files have Wicket's endings");
    }
    const build = this.#project.findDependency(this.#project.moduleOf(family.folder), 'Wicket');
    // Page_dark is a style of Page.
    const [name = ''] = family.baseName.split('_');
    const hasComponent = this.#project.classesBeside(family.folder).some((path) => parse(path).name === name);
    const page = textOf(join(family.folder, `${name}.html`));
    if (page.includes('wicket:')) return reading('page', `${name}.html beside it is a page of Wicket's`);
    if (!build || !(hasComponent || page !== '' || name.startsWith('wicket'))) return undefined;
    return reading('Wicket', `${this.#project.show(build)} shows Wicket, which finds a bundle by this name`);
  }

  /** Whether some code is known to read the bundle, however much it looks like settings. */
  isRead(family: Family): boolean {
    const module = this.#project.moduleOf(family.folder);
    return (this.byOwner(family) ?? this.byWicket(family) ?? this.#bySpring(family, module)) !== undefined;
  }

  #isLeftByStruts(family: Family): boolean {
    return this.#strutsBundles.length > 0 && !this.#strutsBundles.some((name) => isNamed(pathOf(family), name));
  }

  #byClass(family: Family): Reading | undefined {
    const { baseName, folder } = family;
    const beside = this.#project.classesBeside(folder);
    const dotted = withSlashes(pathOf(family)).replaceAll('/', '.');
    for (const path of [...beside, ...this.#namedLikeBindings]) {
      const { binding, names = [] } = this.#bindingOf(path) ?? {};
      if (!binding) continue;
      const isBeside = beside.includes(path);
      const hasItsName = isBeside && parse(path).name.toLowerCase() === baseName.toLowerCase();
      const namesIt = names.some((name) => dotted.endsWith(`.${name}`) && (isBeside || name.includes('.')));
      if (!hasItsName && !namesIt) continue;
      return { habit: binding.habit, kind: binding.does, evidence: `${this.#project.show(path)} ${binding.does}` };
    }
    return undefined;
  }

  #bindingOf(path: string): BoundClass | undefined {
    if (!this.#bindings.has(path)) {
      const text = textOf(path);
      const binding = BINDINGS.find(({ pattern }) => pattern.test(text));
      const names = binding ? [...text.matchAll(/"\.?([\w.$-]+)"/g)].map(([, name]) => name!) : [];
      this.#bindings.set(path, binding && { binding, names });
    }
    return this.#bindings.get(path);
  }

  #byManifest({ baseName, folder }: Family): Reading | undefined {
    if (!OSGI_NAMES.includes(baseName)) return undefined;
    const home = withSlashes(folder).replace(/\/OSGI-INF\/l10n$/, '');
    const manifest = ['META-INF/MANIFEST.MF', 'plugin.xml', 'feature.xml']
      .map((name) => join(home, name))
      .find(existsSync);
    if (!manifest) return undefined;
    return { habit: { syntax: 'text' }, kind: 'OSGi', evidence: `it translates ${this.#project.show(manifest)}` };
  }

  /** An application may name a bundle of another module, if it has none of that name itself. */
  #bySpring(family: Family, module: string): Reading | undefined {
    const own = this.#spring.get(module);
    const modules = [module, ...(own && family.baseName === SPRING_BUNDLE ? [] : this.#spring.keys())];
    for (const each of modules) {
      const settings = this.#spring.get(each);
      const named = settings?.basenames.find(({ value }) => isNamed(pathOf(family), value));
      if (!named || (each !== module && this.#hasBaseFile(each, named.value))) continue;
      const sign = `${this.#project.show(named.file)} names it as Spring's basename`;
      return this.#readBySpring(settings, 'basename', sign);
    }
    const file = own?.file ?? this.#project.findDependency(module, 'Spring');
    if (!file || family.baseName !== SPRING_BUNDLE) return undefined;
    return this.#readBySpring(own, 'Spring', `${this.#project.show(file)} shows Spring, whose bundle has this name`);
  }

  #hasBaseFile(module: string, name: string): boolean {
    const project = this.#project;
    return project.files.some((file) => {
      const stem = file.startsWith(module + sep) ? stemOf(basename(file)) : undefined;
      return (
        stem !== undefined && isNamed(join(dirname(file), stem), name) && project.moduleOf(dirname(file)) === module
      );
    });
  }

  #readBySpring(settings: SpringSettings | undefined, kind: string, sign: string): Reading {
    const { encoding: named, alwaysFormats, inactive } = settings ?? {};
    const show = (path: string): string => this.#project.show(path);
    // UTF-8 is what the reader takes first anyway.
    const isNeeded = named && !/^utf-?8$/i.test(named.value) && isEncoding(named.value);
    const encoding = isNeeded ? { name: named.value, evidence: `${show(named.file)} sets it` } : undefined;
    const always = alwaysFormats?.value ? `, and ${show(alwaysFormats.file)} sets always-use-message-format` : '';
    const reading = { habit: always ? JAVA : SPRING, kind, evidence: sign + always, encoding };
    if (!inactive) return reading;
    const doubt = `${show(inactive)} has settings for a profile that no file activates. If you run it, set encoding or rawWithoutArguments to match`;
    return { ...reading, doubt };
  }
}

function pathOf({ folder, baseName }: Family): string {
  return join(folder, baseName);
}

/** Whether `name`, a path from a root of the class path, can stand for the bundle at `path`. */
function isNamed(path: string, name: string): boolean {
  return withSlashes(path).endsWith(`/${name}`);
}

function isEncoding(name: string): boolean {
  try {
    parseProperties('', { encoding: name });
    return true;
  } catch (error) {
    if ((error as { code?: string }).code === 'UNKNOWN_ENCODING') return false;
    throw error;
  }
}
