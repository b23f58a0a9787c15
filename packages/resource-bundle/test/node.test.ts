import { ResourceBundle, stringifyPropertiesXml } from '@x/resource-bundle';
import { asyncFolderLoader, folderLoader } from '@x/resource-bundle/node';
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { folderOf } from './folder.js';

describe.each([folderLoader, asyncFolderLoader])('%o', (createLoader) => {
  const load = (baseName: string, ...loader: Parameters<typeof createLoader>) =>
    ResourceBundle.loadBundle(baseName, 'ru-RU', createLoader(...loader));

  test.each(['com.acme.M', 'com/acme/M'])('finds %s below the folder', async (baseName) => {
    const folder = folderOf({ 'com/acme/M.properties': 'a=1\nb=2', 'com/acme/M_ru.properties': 'a=один' });
    const bundle = await load(baseName, pathToFileURL(folder));
    expect([bundle.getString('a'), bundle.getString('b')]).toEqual(['один', '2']);
  });

  test('reads XML, or another encoding, when told to', async () => {
    const folder = folderOf({
      'M.xml': stringifyPropertiesXml({ a: 'xml' }),
      'M.properties': Buffer.from('a=\xE4\xE0', 'latin1'),
    });
    expect((await load('M', folder, { format: 'xml' })).getString('a')).toBe('xml');
    expect((await load('M', folder, { encoding: 'windows-1251' })).getString('a')).toBe('да');
  });

  test('does not leave the folder', async () => {
    const folder = folderOf({ 'outside.properties': 'a=1', 'inside/M.properties': '' });
    await expect(load('../outside', join(folder, 'inside'))).rejects.toMatchObject({ code: 'MISSING_BUNDLE' });
  });

  test('names the path of a broken file', async () => {
    const folder = folderOf({ 'M.properties': '\\u' });
    await expect(load('M', folder)).rejects.toMatchObject({ fileName: join(folder, 'M.properties'), line: 1 });
  });

  test('refuses a file past the limit', async () => {
    const folder = folderOf({ 'M.properties': '' });
    truncateSync(join(folder, 'M.properties'), 64 * 1024 * 1024 + 1);
    await expect(load('M', folder)).rejects.toMatchObject({ code: 'PROPERTIES_TOO_LARGE' });
  });

  test('refuses a folder that does not exist', () => {
    expect(() => createLoader(join(folderOf({}), 'none'))).toThrow(expect.objectContaining({ code: 'MISSING_FOLDER' }));
  });
});
