import { type Dirent, existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Choice } from './config-file.js';

const SCRIPTS = ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts', 'vue', 'svelte', 'astro'];
/** Keys stand in these too, but a folder with nothing else is a Java project's or a manual's. */
const TEMPLATES = ['html', 'mdx', 'hbs', 'pug'];
const ANY_SOURCE = `*.{${[...SCRIPTS, ...TEMPLATES].join()}}`;
/** In a folder of sources JSON may define a menu or a form. At the top it is a tool's, as our own baseline is. */
const SOURCE_OR_DATA = `*.{${[...SCRIPTS, ...TEMPLATES, 'json'].join()}}`;

/** At the top of a project, these hold what a tool wrote, what is served as it is, or tests. */
const NO_SOURCES =
  /^(dist|build|out|target|coverage|generated|public|static|vendor|storybook-static|e2e|cypress|tests?|__tests__)$/;
/** A tool's settings, a declaration, or a library that was copied in. */
const NO_SOURCE = /^\.|\.(config|conf|d|min)\.\w+$|^(gulpfile|Gruntfile)\./;
const MAX_DEPTH = 12;

/** Where the current folder is that of an application, has its pages ship only what its sources use. */
export function chooseForFrontEnd(): Choice {
  const usedIn = existsSync('package.json') ? listSourceGlobs() : [];
  if (usedIn.length === 0) return { members: {}, notes: [] };
  return {
    members: { usedIn, plainDates: false },
    notes: [
      `Set usedIn, as there are a package.json and sources: only the keys that occur in ${usedIn.map(placeOf).join(', ')} are compiled. Name others in keys`,
      'Set plainDates to false, which leaves the code for dates out unless a message has {0,date}: a plain {0} then takes no date',
    ],
  };
}

function listSourceGlobs(): string[] {
  const entries = readdirSync('.', { withFileTypes: true });
  const folders = entries
    .filter((entry) => entry.isDirectory() && !NO_SOURCES.test(entry.name) && hasScript(entry.name, MAX_DEPTH))
    .map(({ name }) => `${name.replace(/[*?[{}()|!+@]/g, '[$&]')}/**/${SOURCE_OR_DATA}`);
  const hasOwn = entries.some((entry) => entry.isFile() && isScript(entry.name));
  if (hasOwn) return [...folders.sort(), ANY_SOURCE];
  // Vite's page stands at the top.
  return [...folders.sort(), ...(folders.length > 0 && existsSync('index.html') ? ['index.html'] : [])];
}

function hasScript(folder: string, depth: number): boolean {
  if (depth === 0 || /^(\..*|node_modules|target)$/.test(basename(folder))) return false;
  return listEntries(folder).some((entry) =>
    entry.isDirectory() ? hasScript(join(folder, entry.name), depth - 1) : isScript(entry.name),
  );
}

/** A folder that is not ours to read holds no sources of ours. */
function listEntries(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    if (error instanceof Error && 'syscall' in error) return [];
    throw error;
  }
}

function isScript(name: string): boolean {
  return SCRIPTS.some((ending) => name.endsWith(`.${ending}`)) && !NO_SOURCE.test(name);
}

function placeOf(glob: string): string {
  return glob === ANY_SOURCE ? 'the files of this folder' : glob.slice(0, glob.indexOf('/'));
}
