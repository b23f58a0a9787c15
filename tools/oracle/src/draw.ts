import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, dirname, join } from 'node:path';
import { listFiles } from '../../build/src/workspace.js';

const sources = join(import.meta.dirname, '../java');
const icu4j = process.env.ICU4J_JAR ?? '/usr/share/java/icu4j.jar';

/** Debian's libspring-context-java, libhibernate-validator-java and libeclipse-osgi-java, with what they need. */
const FRAMEWORK_JARS = [
  'spring3-core',
  'spring3-beans',
  'spring3-context',
  'commons-logging',
  'hibernate-validator',
  'geronimo-validation-1.1-spec',
  'jboss-logging',
  'classmate',
  'tomcat9-el-api',
  'tomcat9-jasper-el',
  'eclipse-osgi',
].map((name) => `/usr/share/java/${name}.jar`);

export interface Suite {
  /** `decimal-parse` for `DecimalParseSuite.java`. */
  readonly name: string;
  readonly file: string;
  /** Its Java package: `suites` run on JDK 17, and `newer` ones, for later API, on JDK 25. */
  readonly group: string;
}

/** With no names, all suites. */
export function findSuites(names: readonly string[]): Suite[] {
  const suites = listFiles(sources)
    .filter((file) => /\wSuite\.java$/.test(file))
    .map((file) => ({
      name: basename(file, 'Suite.java')
        .replace(/\B[A-Z]/g, '-$&')
        .toLowerCase(),
      file,
      group: basename(dirname(file)),
    }));
  const known = suites.map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Error(`There is no suite "${unknown}". There are: ${known.join(', ')}`);
  return suites.filter(({ name }) => names.length === 0 || names.includes(name));
}

/**
 * Asks the local JDKs, writes `<suite>.jsonl` into `folder`, and returns the suites that it could draw. A `count` of 0 is
 * each suite's own size.
 */
export function draw(suites: readonly Suite[], seed: number, count: number, folder: string): readonly Suite[] {
  const { JAVA_HOME, JDK25_HOME } = process.env;
  const inGroup = (name: string): Suite[] => suites.filter(({ group }) => group === name);
  const newer = inGroup('newer');
  drawOn(JAVA_HOME, inGroup('suites'), seed, count, folder);
  if (JDK25_HOME) drawOn(JDK25_HOME, newer, seed, count, folder);
  else if (newer.length > 0) console.warn(`Set JDK25_HOME to draw ${newer.map(({ name }) => name).join(', ')}.`);
  return JDK25_HOME ? suites : inGroup('suites');
}

function drawOn(jdk: string | undefined, suites: readonly Suite[], seed: number, count: number, folder: string): void {
  if (suites.length === 0) return;
  const run = (tool: string, ...args: string[]): void => {
    execFileSync(jdk ? join(jdk, 'bin', tool) : tool, args, { stdio: 'inherit' });
  };
  const classes = mkdtempSync(join(tmpdir(), 'oracle-classes-'));
  const classPath = [classes, ...[icu4j, ...FRAMEWORK_JARS].filter((jar) => existsSync(jar))].join(delimiter);
  const files = [join(sources, 'oracle/Main.java'), ...suites.map(({ file }) => file)];
  const jobs = suites.flatMap(({ name, file, group }) => [
    `oracle.${group}.${basename(file, '.java')}`,
    join(folder, `${name}.jsonl`),
  ]);
  try {
    run('javac', '-encoding', 'UTF-8', '-cp', classPath, '-sourcepath', sources, '-d', classes, ...files);
    run('java', '-cp', classPath, 'oracle.Main', String(seed), String(count), ...jobs);
  } finally {
    rmSync(classes, { recursive: true });
  }
}
