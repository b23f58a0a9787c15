import { expect, test, vi } from 'vitest';
import { toSettings } from '../src/options/options.js';
import { settingsFor } from '../src/options/overrides.js';

vi.mock('node:path', async (original) => (await original<typeof import('node:path')>()).win32);

test.each([
  ['res/i18n', 'C:\\app\\res\\i18n\\M_de.properties', true],
  ['res\\i18n\\M', 'c:/app/res/i18n/M_de.properties', true],
  ['..\\server\\**\\M*.properties', 'C:\\server\\src\\M_de.properties', true],
  ['C:\\app\\res', 'C:\\app\\res\\M_de.properties', true],
  ['D:\\server', 'D:\\server\\M_de.properties', true],
  ['**/i18n/M', 'D:\\server\\i18n\\M_de.properties', true],
  ['M', 'D:\\server\\M_de.properties', true],
  ['res/i18n', 'D:\\app\\res\\i18n\\M_de.properties', false],
  ['D:\\app', 'C:\\app\\M_de.properties', false],
])('on Windows, from C:\\app, whether %s reaches %s is %s', (files, path, isReached) => {
  const settings = toSettings({ root: 'C:\\app', overrides: [{ files, syntax: 'text' }] });
  expect(settingsFor({ path, baseName: 'M' }, settings).fileSyntax).toBe(isReached ? 'text' : 'java');
});

test('on Windows, a snapshot is found from the root', () => {
  expect(toSettings({ root: 'C:\\app', data: '../jvm.json' }).data).toBe('C:\\jvm.json');
});
