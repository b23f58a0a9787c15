import { printable, type WatchedSources } from '@x/catalog/internal';
import { type FSWatcher, watch } from 'chokidar';
import { type Stats, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { describeMistake, isMistake } from '../terminal/mistake.js';
import type { Terminal } from '../terminal/terminal.js';

/** What to watch, and what to do when it changes. */
export interface Plan {
  /** The folder of the bundles. */
  readonly folder: string;
  /** The folder that `run` writes to. */
  readonly out: string;
  /** Single files that it reads besides. */
  readonly files: readonly string[];
  readonly sources: WatchedSources;
  run(): void;
}

// An editor's save, or a checkout, is many events.
const QUIET_MILLISECONDS = 100;

/**
 * Runs a plan now and after each change, until the terminal's signal says to stop. After the start, a mistake is
 * printed and the watch goes on, as the next edit may mend it.
 */
export async function watchAndRun(makePlan: () => Plan, terminal: Terminal): Promise<void> {
  const { stdout, stderr, signal } = terminal;
  const changes = new Changes();
  signal?.addEventListener('abort', () => changes.note());
  let plan = makePlan();
  // Throws for a folder that does not exist, for which there would be no events.
  statSync(plan.folder);
  let watcher = await startWatcher(plan, changes, terminal);

  try {
    while (!signal?.aborted) {
      try {
        const next = makePlan();
        if (placesOf(next) !== placesOf(plan)) {
          await watcher.close();
          watcher = await startWatcher(next, changes, terminal);
        }
        plan = next;
        plan.run();
      } catch (error) {
        if (!isMistake(error)) throw error;
        stderr.write(describeMistake(error));
      }
      stdout.write(`Watching ${printable(plan.folder)} for changes\n`);
      await changes.next();
    }
  } finally {
    await watcher.close();
  }
}

/** Turns bursts of events into one. None is lost while nobody waits. */
class Changes {
  #timer: NodeJS.Timeout | undefined;
  #isPending = false;
  #wake: (() => void) | undefined;

  note(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#isPending = true;
      this.#wake?.();
    }, QUIET_MILLISECONDS);
  }

  async next(): Promise<void> {
    if (!this.#isPending)
      await new Promise<void>((wake) => {
        this.#wake = wake;
      });
    this.#isPending = false;
  }
}

async function startWatcher(
  { folder, out, files, sources }: Plan,
  changes: Changes,
  { stderr }: Terminal,
): Promise<FSWatcher> {
  const named = new Set([folder, ...files, ...sources.folders].map((path) => resolve(path)));
  const isIgnored = (path: string, stats?: Stats): boolean => {
    if (named.has(resolve(path)) || !stats) return false;
    const name = basename(path);
    if (stats.isFile())
      return !sources.matches(path) && !/\.(properties|xml)$|(^|[/\\])messages(\.[\w-]+)?$/.test(name);
    return name.startsWith('.') || name === 'node_modules' || resolve(path) === resolve(out);
  };
  const watcher = watch([...named], { ignored: isIgnored, ignoreInitial: true, ignorePermissionErrors: true });
  watcher.on('all', (event) => {
    // A new folder matters by its files, which have events of their own, and a run makes folders.
    if (event !== 'addDir') changes.note();
  });
  watcher.on('error', (error) => stderr.write(`warning: ${printable((error as Error).message)}\n`));
  await new Promise<void>((ready) => watcher.once('ready', ready));
  return watcher;
}

function placesOf({ folder, out, files, sources }: Plan): string {
  return JSON.stringify([folder, out, files, sources]);
}
