// Every file that the tools replace is written here: first as a draft beside it, which is then renamed. So no reader and
// no crash sees half a file.
import { memoize } from '@x/base';
import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileError, ifPresent, isMissing, isSystemError } from './errors.js';
import { realPathOf } from './paths.js';

export interface Replacement {
  readonly path: string;
  readonly content: string | Uint8Array;
  /**
   * For an edit of a user's own file, the bytes that it was worked out from. The file is then replaced only if it still
   * has them, and if it can keep its owner and all its names.
   */
  readonly original?: Uint8Array;
  /** There was no such file when the caller looked. One that has come since stays, and is `FILE_CHANGED` if it differs. */
  readonly isNew?: boolean;
}

/** It starts with a dot, so that searches and watchers pass over it. */
const DRAFT_NAME = /^\.x-text-[\da-f]{16}\.tmp$/;

/** Another run removes drafts only as it starts to write, so a second attempt is nearly always the last. */
const MAX_ATTEMPTS = 10;

/**
 * All are drafted before any is put in place, so that a full disk leaves the old files whole. A symbolic link stays a
 * link, and a file keeps its mode.
 */
export function replaceFiles(replacements: readonly Replacement[]): void {
  const realFolderOf = memoize(realPathOf);
  // A new file is no link, and a compilation writes thousands into few folders.
  const targetOf = ({ path, isNew }: Replacement): string =>
    isNew ? join(realFolderOf(dirname(path)), basename(path)) : realPathOf(path);
  const jobs = replacements.map((replacement) => new Job(replacement, targetOf(replacement)));
  for (const folder of new Set(jobs.map(({ target }) => dirname(target)))) removeDrafts(folder);
  try {
    for (const job of jobs) untilDone(() => job.writeDraft());
    for (const job of jobs) untilDone(() => job.putInPlace());
  } catch (error) {
    for (const job of jobs) job.removeDraft();
    throw error;
  }
}

/**
 * Removes what an interrupted run has left in a folder. Nothing can tell a dead run from one in another container, so
 * the drafts of a live run go too, and it writes them again.
 */
export function removeDrafts(folder: string): void {
  try {
    for (const name of fs.readdirSync(folder))
      if (DRAFT_NAME.test(name)) fs.rmSync(join(folder, name), { force: true });
  } catch (error) {
    // They do no harm where they are, and the folder may be gone or another user's.
    if (!isSystemError(error)) throw error;
  }
}

/** Tries again where another run has removed a draft or an empty folder. */
function untilDone(attempt: () => void): void {
  for (let count = 1; ; count++) {
    try {
      return attempt();
    } catch (error) {
      if (!isMissing(error) || count === MAX_ATTEMPTS) throw error;
    }
  }
}

/** The replacing of one file. */
class Job {
  readonly target: string;
  readonly #replacement: Replacement;
  readonly #draft: string;

  constructor(replacement: Replacement, target: string) {
    this.#replacement = replacement;
    this.target = target;
    this.#draft = join(dirname(this.target), `.x-text-${randomBytes(8).toString('hex')}.tmp`);
  }

  writeDraft(): void {
    const { content, original } = this.#replacement;
    const present = fs.statSync(this.target, { throwIfNoEntry: false });
    if (original && present) checkReplaceable(this.target, present);
    if (!present) fs.mkdirSync(dirname(this.target), { recursive: true });

    const draft = fs.openSync(this.#draft, 'wx', present?.mode);
    try {
      fs.writeFileSync(draft, content);
      if (present) this.#copyAccess(draft, present);
      if (original) fs.fsyncSync(draft);
    } finally {
      fs.closeSync(draft);
    }
  }

  putInPlace(): void {
    const { original, isNew } = this.#replacement;
    if (!fs.existsSync(this.#draft)) this.writeDraft();
    // As late as can be, since no lock would bind an editor.
    if (original && !fs.readFileSync(this.target).equals(original)) {
      throw fileError('FILE_CHANGED', 'The file has changed since it was checked, so it is left alone. Run again');
    }
    if (isNew) this.#create();
    else fs.renameSync(this.#draft, this.target);
  }

  removeDraft(): void {
    if (fs.existsSync(this.#draft)) fs.rmSync(this.#draft, { force: true });
  }

  /** Unlike a rename, a link fails if the name is taken. */
  #create(): void {
    try {
      fs.linkSync(this.#draft, this.target);
    } catch (error) {
      const present = ifPresent(() => fs.readFileSync(this.target));
      // Some file systems have no hard links.
      if (!present) return fs.renameSync(this.#draft, this.target);
      if (!present.equals(Buffer.from(this.#replacement.content))) {
        throw Object.assign(fileError('FILE_CHANGED', `Another run has just written ${this.target}`), { cause: error });
      }
    }
    this.removeDraft();
  }

  #copyAccess(draft: number, { uid, gid, mode }: fs.Stats): void {
    const own = fs.fstatSync(draft);
    try {
      if (own.uid !== uid || own.gid !== gid) fs.fchownSync(draft, uid, gid);
    } catch {
      // A file that we generate may pass to whoever generates it.
      if (this.#replacement.original) {
        const reason = `The file belongs to user ${uid} and group ${gid}, and a mended one would not. Run as that user`;
        throw fileError('FILE_NOT_REPLACEABLE', reason);
      }
    }
    // After the owner, as a change of that clears some bits.
    if (fs.fstatSync(draft).mode !== mode) fs.fchmodSync(draft, mode);
  }
}

function checkReplaceable(path: string, { nlink }: fs.Stats): void {
  // To rename over a file needs no right to write it.
  fs.accessSync(path, fs.constants.W_OK);
  if (nlink === 1) return;
  const reason = `The file has ${nlink} hard links, and the others would keep the old text. Mend it by hand`;
  throw fileError('FILE_NOT_REPLACEABLE', reason);
}
