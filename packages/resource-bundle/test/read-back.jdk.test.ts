import { stringifyProperties, stringifyPropertiesXml } from '@x/resource-bundle';
import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { anyText } from './draws.js';

const units = (text: string) => text.split('').map((unit) => unit.charCodeAt(0));

test('Java reads back what is written, in each form', () => {
  const folder = mkdtempSync(join(tmpdir(), 'x-text-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const entries = new Map(fc.sample(fc.tuple(anyText, anyText), 2000));
  const comment = [...entries.values()].join('');
  const files = Object.entries({
    'a.properties': stringifyProperties(entries, { comment }),
    'a.utf8': stringifyProperties(entries, { comment, ascii: false }),
    'a.xml': stringifyPropertiesXml(entries, { comment }),
  });
  for (const [name, text] of files) writeFileSync(join(folder, name), text);

  const program = join(import.meta.dirname, 'ReadBack.java');
  const printed = execFileSync('java', [program, ...files.map(([name]) => name)], { cwd: folder, encoding: 'utf8' });
  const line = [...entries.keys()].sort().map((key) => `${units(key)}=${units(entries.get(key)!)};`);
  expect(printed.trimEnd().split(/\r?\n/)).toEqual(files.map(() => line.join('')));
});
