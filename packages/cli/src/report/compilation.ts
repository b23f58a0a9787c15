import type { CompileResult, KeptGoing } from '@x/catalog';
import { printable } from '@x/catalog/internal';
import type { Terminal } from '../terminal/terminal.js';
import { counted, joined } from '../terminal/wording.js';
import { describePassedOver } from './passed-over.js';
import { printFindings } from './text.js';

export function reportCompilation(result: CompileResult, out: string, { stdout, stderr }: Terminal): void {
  const { errors, warnings, written, removed, bundles, keptGoing, passedOver } = result;
  printFindings([...warnings, ...errors], stderr);
  if (errors.length > 0) {
    stderr.write(`${counted(errors.length, 'error')}, so nothing was written. To compile anyway, add --keep-going\n`);
    return;
  }
  const compiled = `Compiled ${counted(bundles, 'bundle')} to ${counted(written.length, 'file')} in ${printable(out)}`;
  const stale = removed.length > 0 ? `, and removed ${counted(removed.length, 'stale file')}` : '';
  stdout.write(`${describePassedOver(passedOver)}${describeKeptGoing(keptGoing)}${compiled}${stale}\n`);
}

function describeKeptGoing({ asJava, replaced, leftOut }: KeptGoing): string {
  const outcomes = [
    asJava > 0 && `${counted(asJava, 'message')} printed as in Java`,
    replaced > 0 && `${counted(replaced, 'message')} replaced by a parent's or by raw text`,
    leftOut > 0 && `${counted(leftOut, 'file')} left out`,
  ].filter((outcome) => outcome !== false);
  if (outcomes.length === 0) return '';
  return `Kept going, with ${counted(asJava + replaced + leftOut, 'warning')}: ${joined(outcomes)}\n`;
}
