// The snapshots are files as users keep them, beside what their JVMs wrote. Never make them again: every later
// release must read them. When the format grows, add another.
import { registerLocaleData } from '@x/locale';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { disagreements } from './texts.js';

const read = (name) => readFileSync(join(import.meta.dirname, '../fixtures', name), 'utf8');

test.each(['snapshot-jdk-17', 'snapshot-jdk-17-arabic', 'snapshot-jdk-17-regions', 'snapshot-jdk-25'])(
  "%s gives its JVM's text, which the host alone does not",
  (name) => {
    const jvmOutput = read(`${name}.tsv`);
    expect(disagreements(jvmOutput)).not.toEqual([]);
    registerLocaleData(...JSON.parse(read(`${name}.json`)));
    expect(disagreements(jvmOutput)).toEqual([]);
  },
);
