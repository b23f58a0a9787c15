import { existsSync } from 'node:fs';
import { join, relative, sep } from 'node:path';

const TEST_SOURCES = /^(test|tests|it|testFixtures|test-\w+|\w+Test|\w+-test)$/;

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
