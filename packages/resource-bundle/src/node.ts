import { checkOptions, outOfRange, wrongType } from '@x/base';
import { readFileSync, statSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AsyncBundleLoader, BundleLoader } from './bundle/source.js';
import { checkEncoding } from './encoding.js';
import { checkSize } from './input.js';
import { parseProperties } from './properties/parse.js';
import { parsePropertiesXml } from './xml/parse.js';

export interface FolderOptions {
  /** The files' extension and form. The default is `'properties'`. */
  readonly format?: 'properties' | 'xml' | undefined;
  /** As for `parseProperties`. */
  readonly encoding?: string | undefined;
}

interface Folder {
  pathOf(name: string): string;
  parse(bytes: Uint8Array, path: string): Map<string, string>;
}

/**
 * Finds files below a folder as Java does on its class path: the bundle `com.acme.Messages` is in
 * `com/acme/Messages.properties`. Keep the loader, as files are cached by it.
 *
 * ```ts
 * const resources = folderLoader('src/main/resources');
 * ResourceBundle.getBundle('com.acme.Messages', 'de', resources);
 * ```
 */
export function folderLoader(folder: string | URL, options: FolderOptions = {}): BundleLoader {
  const files = openFolder(folder, options);
  return (name) => {
    const path = files.pathOf(name);
    try {
      checkSize(statSync(path).size, path);
      return files.parse(readFileSync(path), path);
    } catch (error) {
      return absent(error);
    }
  };
}

/** `folderLoader` for `ResourceBundle.loadBundle`, which does not block. */
export function asyncFolderLoader(folder: string | URL, options: FolderOptions = {}): AsyncBundleLoader {
  const files = openFolder(folder, options);
  return async (name) => {
    const path = files.pathOf(name);
    try {
      checkSize((await stat(path)).size, path);
      return files.parse(await readFile(path), path);
    } catch (error) {
      return absent(error);
    }
  };
}

function openFolder(folder: string | URL, options: FolderOptions): Folder {
  if (typeof folder !== 'string' && !(folder instanceof URL)) throw wrongType('folder', 'a path or a URL', folder);
  checkOptions(options);
  const { format = 'properties', encoding } = options;
  if (format !== 'properties' && format !== 'xml') throw outOfRange('format', '"properties" or "xml"', format);
  checkEncoding(encoding);
  const root = resolve(typeof folder === 'string' ? folder : fileURLToPath(folder));
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory()) {
    throw Object.assign(new RangeError(`folder must exist, but there is none at ${root}`), { code: 'MISSING_FOLDER' });
  }
  const parse = format === 'xml' ? parsePropertiesXml : parseProperties;
  return {
    // With every dot gone there is no `..`, so no name leads out of the folder.
    pathOf: (name) => join(root, `${name.replaceAll('.', '/')}.${format}`),
    parse: (bytes, fileName) => parse(bytes, { encoding, fileName }),
  };
}

/** A file that cannot be there is absent. One that is there but cannot be read is a failure. */
function absent(error: unknown): undefined {
  const { code = '' } = error as NodeJS.ErrnoException;
  if (['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG'].includes(code)) return undefined;
  throw error;
}
