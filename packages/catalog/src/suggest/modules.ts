import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { BUILD_FILES } from '../find/build-output.js';

const TEST_SOURCES = /^(test|tests|it|testFixtures|test-\w+|\w+Test|\w+-test)$/;
const SPRING_SETTINGS = ['application.properties', 'application.yml', 'application.yaml'];

/** The folder of the Java module that holds `folder`: what stands before `src`, or else the first step from `source`. */
export function moduleOf(folder: string, source: string): string {
  const names = relative(source, folder).split(sep);
  if (names.includes('src')) return join(source, ...names.slice(0, names.indexOf('src')));
  // The search may have started inside the module.
  const at = source.lastIndexOf(`${sep}src${sep}`);
  return at > 0 ? source.slice(0, at) : join(source, names[0]!);
}

/** The folder of tests that holds `folder`, if there is one below `source`: Maven's `src/test`, or Ant's `test`. */
export function testFolderOf(folder: string, source: string): string | undefined {
  const names = relative(source, folder).split(sep);
  const at = names.findIndex((name, index) => {
    if (names[index - 1] === 'src') return TEST_SOURCES.test(name);
    const isInAntProject = name === 'test' && existsSync(join(source, ...names.slice(0, index), 'build.xml'));
    return isInAntProject && names[index + 1] !== 'src';
  });
  return at < 0 ? undefined : join(source, ...names.slice(0, at + 1));
}

/** Whether a module is built on Spring, with its habit of leaving a message without arguments as it is. */
export function hasSpringHabit(module: string): boolean {
  const settings = SPRING_SETTINGS.map((name) => textOf(join(module, 'src/main/resources', name))).join('\n');
  if (/^[^#\n]*always-?use-?message-?format\s*[=:]\s*true/im.test(settings)) return false;
  const builds = BUILD_FILES.map((name) => textOf(join(module, name))).join('\n');
  return builds.includes('org.springframework') || /^spring[.:]/m.test(settings);
}

function textOf(path: string): string {
  return existsSync(path) && statSync(path).isFile() ? readFileSync(path, 'utf8') : '';
}
