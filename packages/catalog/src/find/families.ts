import { readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileError } from '../errors.js';
import type { Settings } from '../options.js';
import { EXTENSION, type FileName, splitFileName } from './file-name.js';

export interface Member extends FileName {
  readonly path: string;
}

/** A base file and its translations. Any of them may be absent. */
export interface Family {
  readonly folder: string;
  readonly baseName: string;
  /** Sorted by name, so the base file is first. */
  readonly members: readonly Member[];
}

// Settings that share the extension, and stand among the bundles of most projects.
const SETTINGS_FILE =
  /^(application|bootstrap|gradle|log4j2?|logging|pom|build|local|git|maven-wrapper|junit-platform|sonar-project|hibernate|liquibase|quartz|microprofile-config)([-.].*)?$/;

/** The families in and below a folder, or the family of a file. */
export function findFamilies(path: string, settings: Settings | readonly string[]): Family[] {
  const exclude = 'exclude' in settings ? settings.exclude : settings;
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw fileError('NO_SUCH_PATH', `There is no file or folder ${path}`);
  if (!stats.isDirectory()) {
    const family = familyOf(path);
    if (!family) throw fileError('NO_BUNDLES', `Expected a folder or a ${EXTENSION} file, but found ${path}`);
    return [family];
  }

  const isExcluded = matcherOf(['.*', 'node_modules', ...exclude]);
  const seen = new Set<string>();
  const walk = (folder: string): Family[] => {
    const real = realpathSync.native(folder);
    // Links may form a circle.
    if (seen.has(real)) return [];
    seen.add(real);
    const { files, folders } = list(folder, isExcluded);
    const families = group(folder, files).filter(
      ({ baseName, members }) => members.length > 1 || !SETTINGS_FILE.test(baseName),
    );
    return [...families, ...folders.flatMap((name) => walk(join(folder, name)))];
  };
  return walk(path);
}

/** The family that `path` is a member of, or would be the base file of. */
export function familyOf(path: string, settings: Settings | readonly string[] = []): Family | undefined {
  const exclude = 'exclude' in settings ? settings.exclude : settings;
  const [folder, name] = [dirname(path), basename(path)];
  const families = group(folder, list(folder, matcherOf(exclude)).files);
  return (
    families.find(({ members }) => members.some((member) => resolve(member.path) === resolve(path))) ??
    families.find(({ baseName }) => baseName + EXTENSION === name)
  );
}

function list(folder: string, isExcluded: (name: string) => boolean): { files: string[]; folders: string[] } {
  const files: string[] = [];
  const folders: string[] = [];
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (isExcluded(entry.name)) continue;
    const target = entry.isSymbolicLink() ? statSync(join(folder, entry.name), { throwIfNoEntry: false }) : entry;
    if (target?.isDirectory()) folders.push(entry.name);
    else if (target?.isFile() && entry.name.endsWith(EXTENSION)) files.push(entry.name);
  }
  return { files, folders: folders.sort() };
}

function group(folder: string, files: readonly string[]): Family[] {
  const stems = new Set(files.map((name) => name.slice(0, -EXTENSION.length)).sort());
  const names = new Map([...stems].map((stem) => [stem, splitFileName(stem, stems)]));
  const baseNames = new Set([...names.values()].map(({ baseName }) => baseName));
  const families = new Map<string, Member[]>();
  for (const [stem, split] of names) {
    // A file with translations is a base file, even if its name ends like a locale: user_id beside user_id_de.
    const name = baseNames.has(stem) ? { baseName: stem, suffix: '', isMisspelt: false } : split;
    const members = families.get(name.baseName) ?? [];
    members.push({ ...name, path: join(folder, stem + EXTENSION) });
    families.set(name.baseName, members);
  }
  return [...families].map(([baseName, members]) => ({ folder, baseName, members }));
}

function matcherOf(patterns: readonly string[]): (name: string) => boolean {
  const sources = patterns.map((pattern) => pattern.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*'));
  const any = new RegExp(`^(?:${sources.join('|')})$`, 's');
  return (name) => any.test(name);
}
