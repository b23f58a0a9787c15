import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileError, ifPresent } from '../disk/errors.js';
import { isGenerated } from '../disk/header.js';
import { listOf, quote } from '../report/wording.js';
import { type Mentions, readMentions } from './mentions.js';
import { listSourceFiles, listSourceFolders } from './source-files.js';
import { Usage } from './usage.js';

const XML_BUNDLE = /^[^]{0,5000}<!DOCTYPE\s+properties\b/;

interface Reading {
  readonly stamp: string;
  /** Absent for a file that is no source. */
  readonly mentions: Mentions | undefined;
}

/** The source files of an application, which `usedIn` names. They are read when a key is first asked about. */
export class Sources {
  readonly #folder: string;
  #usages = new Map<string, Usage>();
  #readings = new Map<string, Reading>();
  #earlierReadings = new Map<string, Reading>();

  /** Globs start at `folder`, where the options have no root. */
  constructor(folder: string = '.') {
    this.#folder = folder;
  }

  usageOf(globs: readonly string[], root: string = this.#folder): Usage {
    const key = JSON.stringify([root, globs]);
    if (!this.#usages.has(key)) this.#usages.set(key, this.#search(globs, resolve(root)));
    return this.#usages.get(key)!;
  }

  /** The folders in which a file that `globs` match may appear. */
  foldersOf(globs: readonly string[], root: string = this.#folder): string[] {
    return listSourceFolders(globs, resolve(root));
  }

  /** From now on the files are looked at anew. Only those that have changed are read again. */
  refresh(): void {
    if (this.#usages.size === 0) return;
    this.#usages = new Map();
    this.#earlierReadings = this.#readings;
    this.#readings = new Map();
  }

  #search(globs: readonly string[], cwd: string): Usage {
    const byFile = new Map<string, Mentions>();
    for (const path of listSourceFiles(globs, cwd)) {
      const mentions = ifPresent(() => this.#read(path));
      if (mentions) byFile.set(path, mentions);
    }
    if (byFile.size > 0) return new Usage(byFile);
    const reason = `usedIn matches no source file, so every key would be left out: ${listOf(globs, quote)} in ${cwd}`;
    throw fileError('NO_SOURCES', reason);
  }

  #read(path: string): Mentions | undefined {
    const { size, ctimeMs } = statSync(path);
    const stamp = `${size} ${ctimeMs}`;
    const known = this.#readings.get(path) ?? this.#earlierReadings.get(path);
    const reading = known?.stamp === stamp ? known : { stamp, mentions: readSource(path) };
    this.#readings.set(path, reading);
    return reading.mentions;
  }
}

function readSource(path: string): Mentions | undefined {
  const bytes = readFileSync(path);
  const isUtf16 = bytes[0] === 0xff && bytes[1] === 0xfe;
  // As Git tells an image or a font.
  if (!isUtf16 && bytes.subarray(0, 8_000).includes(0)) return undefined;
  const text = bytes.toString(isUtf16 ? 'utf16le' : 'utf8');
  return isGenerated(text) || (path.endsWith('.xml') && XML_BUNDLE.test(text)) ? undefined : readMentions(text);
}
