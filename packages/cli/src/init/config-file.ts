import { CONFIG_FILE_NAME } from '@x/catalog';
import { existsSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { printJson } from '../terminal/wording.js';

/** Members of the config, and what the user is told of them. */
export interface Choice {
  readonly members: object;
  readonly notes: readonly string[];
}

const SCHEMA = 'config.schema.json';
const INSTALLED_SCHEMA = `node_modules/@x/catalog/${SCHEMA}`;
const LINE_WIDTH = 120;

/** Writes the config in the current folder, and never over another. */
export function writeConfig(members: object): void {
  const json = printJson({ $schema: findSchema(), ...members });
  // A list of locales reads best on one line.
  const text = json.replace(/^.*\[\n(\s*".*\n)+\s*\]/gm, (list) => {
    const line = list.replace(/,\n\s*/g, ', ').replace(/\n\s*/g, '');
    return line.length < LINE_WIDTH || line.startsWith('  "locales"') ? line : list;
  });
  writeFileSync(CONFIG_FILE_NAME, text, { flag: 'wx' });
}

/** `x-text.jvm.json`, unless that is taken: an earlier snapshot may be of a JVM that is no longer at hand. */
export function freeName(kind: string): string {
  let name = `x-text.${kind}.json`;
  for (let count = 2; existsSync(name); count++) name = `x-text.${kind}-${count}.json`;
  return name;
}

/** From the config's folder and with `/`, so that the file can be committed. */
export function portable(path: string): string {
  return relative('', path).replaceAll(sep, '/') || '.';
}

/** How a module or a JSON file in the current folder refers to `path`. Only a URL reaches another drive. */
export function specifierOf(path: string): string {
  const steps = portable(path);
  if (isAbsolute(steps)) return pathToFileURL(path).href;
  return steps.startsWith('../') ? steps : `./${steps}`;
}

/** The project's own copy if there is one, whose path stays the same from version to version. */
function findSchema(): string {
  return specifierOf(findInstalled(resolve()) ?? ownSchema());
}

function findInstalled(folder: string): string | undefined {
  if (existsSync(join(folder, INSTALLED_SCHEMA))) return join(folder, INSTALLED_SCHEMA);
  return dirname(folder) === folder ? undefined : findInstalled(dirname(folder));
}

/** The entry is in `dist`, beside which the schema lies. */
function ownSchema(): string {
  return join(dirname(createRequire(import.meta.url).resolve('@x/catalog')), '..', SCHEMA);
}
