import type { CompileResult } from '@x/catalog';
import { printable } from '@x/catalog/internal';
import type { Terminal } from '../terminal.js';
import { counted } from '../wording.js';
import { printFindings } from './text.js';

export function reportCompilation(result: CompileResult, out: string, { stdout, stderr }: Terminal): void {
  const { errors, warnings, written, bundles } = result;
  printFindings([...warnings, ...errors], stderr);
  if (errors.length > 0) {
    stderr.write(
      `${counted(errors.length, 'error')}, so nothing was written. To compile all the same, add --keep-going\n`,
    );
    return;
  }
  stdout.write(`Compiled ${counted(bundles, 'bundle')} to ${counted(written.length, 'file')} in ${printable(out)}\n`);
}
