import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isSystemError } from './errors.js';

/**
 * An absolute path as the disk spells it. A Mac may store `ü` as `u` and a diaeresis, and Linux then tells that name
 * from the one that was typed. What does not exist stays as it is given.
 */
export function findInAnyForm(path: string): string {
  if (!/[^\0-\x7F]/.test(path) || existsSync(path) || dirname(path) === path) return path;
  const folder = findInAnyForm(dirname(path));
  const name = basename(path);
  return join(folder, listNames(folder).find((other) => other.normalize() === name.normalize()) ?? name);
}

function listNames(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (error) {
    if (isSystemError(error)) return [];
    throw error;
  }
}
