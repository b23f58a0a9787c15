import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BundleModules } from '../../src/plugin/bundle-modules.js';
import { folderOf } from '../check.js';

test('a bundle follows its sources, also after another bundle was edited', () => {
  const root = folderOf({ 'a/A.properties': 'a=A', 'b/B.properties': 'b1=One\nb2=Two', 'main.js': 'a; b1' });
  const modules = new BundleModules({ usedIn: ['main.js'], declarations: false }, root);
  const [first, second] = [join(root, 'a/A.properties'), join(root, 'b/B.properties')];
  modules.load(first);
  modules.load(second);
  modules.forget();
  modules.load(first);
  expect(modules.listOutdated()).toEqual([]);

  writeFileSync(join(root, 'main.js'), 'a; b1; b2');
  modules.refreshSources();
  expect(modules.listOutdated()).toEqual([second]);
});
