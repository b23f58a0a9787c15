import { compileBundles } from '@x/catalog';
import { execFileSync } from 'node:child_process';
import { delimiter, join } from 'node:path';

const here = (name: string) => join(import.meta.dirname, name);

export const ZONE = 'America/Sao_Paulo';
export const BUNDLES = ['shop/Messages', 'views/index'];

/** Chromium has no data for Icelandic, and Thailand counts Buddhist years. */
export const LOCALES = ['en-US', 'de-CH', 'fr-FR', 'is-IS', 'he-IL', 'zh-TW', 'th-TH', 'ar-EG', 'es-AR'];

/** What `takeSnapshot` and `askJvm` gave on OpenJDK 17, for the tests that have no JDK. `RECORD=1 pnpm test:jdk` writes them. */
export const RECORDED = { snapshot: here('fixtures/jvm.json'), answers: here('fixtures/answers.jsonl') };

export function compile(out: string, snapshot: string) {
  return compileBundles(here('bundles'), out, { keepGoing: true, data: snapshot, locales: LOCALES });
}

export function takeSnapshot(out: string, javaHome?: string) {
  const options = ['--locales', LOCALES.join(), '--zones', ZONE, '--only', 'numbers,dates,zones', '--out', out];
  const command = [here('../../../../cli/dist/main.js'), 'snapshot', ...options];
  execFileSync(process.execPath, javaHome ? [...command, '--java', javaHome] : command, { stdio: 'pipe' });
}

export function askJvm(javaHome?: string) {
  const java = javaHome ? join(javaHome, 'bin/java') : 'java';
  const args = [here('Texts.java'), here('bundles'), ZONE, LOCALES.join(), ...BUNDLES];
  return execFileSync(java, args, { encoding: 'utf8' });
}

/** `options` are the JVM's, and `args` those of `Texts.java`. */
export function askReader(options: readonly string[], args: readonly string[]) {
  const jars = ['spring3-context', 'spring3-core', 'spring3-beans', 'commons-logging', 'eclipse-osgi'];
  const classPath = jars.map((name) => `/usr/share/java/${name}.jar`).join(delimiter);
  const all = ['-XX:TieredStopAtLevel=1', '-cp', classPath, ...options, here('Texts.java'), ...args];
  return parseAnswers(execFileSync('java', all, { encoding: 'utf8', maxBuffer: 2 ** 30 }));
}

export function parseAnswers(text: string) {
  const lines = text.trim().split('\n');
  return lines.map((line) => JSON.parse(line));
}
