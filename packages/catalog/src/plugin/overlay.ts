import type { Finding } from '../report/finding.js';
import type { BundleModule } from './bundle-modules.js';
import type { DevServer } from './host.js';
import { type Errors, toPlacedError } from './report.js';

const ADVICE = 'The baseline does not know this. Mend it, or accept it with: npx x-text check --update-baseline';

/** Shows the faults that a baseline does not know over the page of Vite's dev server, though the page itself works. */
export class Overlay {
  readonly #socket: DevServer['ws'];
  /** By the folder of their bundles. */
  readonly #faults = new Map<string, readonly Finding[]>();

  constructor(socket: DevServer['ws']) {
    this.#socket = socket;
    // A page that is loaded again gets its modules from the server's cache.
    socket.on('connection', () => this.#show());
  }

  add({ folder, warnings, errors, hasBaseline }: BundleModule): void {
    if (!hasBaseline || warnings.length === 0 || errors.length > 0) return;
    const others = (this.#faults.get(folder) ?? []).filter(({ file }) => !warnings.some((each) => each.file === file));
    this.#faults.set(folder, [...warnings, ...others]);
    this.#show();
  }

  /** The bundles of a folder in which a file has changed are compiled again, and then tell what is left. */
  forget(folder: string): void {
    this.#faults.delete(folder);
  }

  #show(): void {
    const faults = [...this.#faults.values()].flat();
    if (faults.length === 0) return;
    const err = { ...toPlacedError(faults as readonly Finding[] as Errors, ADVICE), stack: '', plugin: 'x-text' };
    this.#socket.send({ type: 'error', err } as never);
  }
}
