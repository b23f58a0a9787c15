import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ifPresent } from '../disk/errors.js';
import { isGenerated, printGeneratedJson } from '../disk/header.js';
import { withRuntime } from '../print/runtime-entries.js';
import { applicationAt } from './application.js';

type File = [path: string, text: string];

const MODULE_SCOPE = { type: 'module', sideEffects: false };

/** The files as the application around `outFolder` needs them: with imports that it can reach, and as ES modules. */
export function fitFiles(files: readonly File[], outFolder: string): File[] {
  const { hasModules, entryFor } = applicationAt(outFolder);
  const fitted = files.map(([path, text]): File => [path, withRuntime(text, entryFor)]);
  if (hasModules) return fitted;
  // In the folders that hold our modules, since the output folder itself may hold the user's CommonJS too.
  const manifests = [...new Set(files.map(([path]) => join(dirname(path), 'package.json')))].filter(isOursToWrite);
  return [...fitted, ...manifests.map((path): File => [path, printGeneratedJson(MODULE_SCOPE)])];
}

function isOursToWrite(path: string): boolean {
  const present = ifPresent(() => readFileSync(path, 'utf8'));
  return present === undefined || isGenerated(present);
}
