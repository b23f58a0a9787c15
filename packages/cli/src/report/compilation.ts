import type { CompileResult, KeptGoing } from '@x/catalog';
import { describeUnoffered, printable, siftWarnings } from '@x/catalog/internal';
import type { Terminal } from '../terminal/terminal.js';
import { counted, fromHere, joined } from '../terminal/wording.js';
import { describePassedOver } from './passed-over.js';
import { printFindings } from './text.js';

export function reportCompilation(
  result: CompileResult,
  out: string,
  baseline: string | undefined,
  { stdout, stderr }: Terminal,
): void {
  const { errors, warnings, written, removed, bundles, keptGoing, passedOver, unoffered } = result;
  const { fresh, known, note } = siftWarnings(warnings, baseline);
  printFindings([...fresh, ...errors], stderr);
  if (errors.length > 0) {
    stderr.write(`${counted(errors.length, 'error')}, so nothing was written. To compile anyway, add --keep-going\n`);
    return;
  }
  const compiled = `Compiled ${counted(bundles, 'bundle')} to ${counted(written.length, 'file')} in ${printable(out)}`;
  const stale = removed.length > 0 ? `, and removed ${counted(removed.length, 'stale file')}` : '';
  const leftOut = unoffered.length > 0 ? `${printable(describeUnoffered(unoffered.map(fromHere)))}\n` : '';
  const faults =
    (known > 0 ? describeFresh(fresh.length) : describeKeptGoing(keptGoing)) + (note ? `${printable(note)}\n` : '');
  stdout.write(`${describePassedOver(passedOver)}${leftOut}${faults}${compiled}${stale}\n`);
}

function describeFresh(count: number): string {
  return count > 0 ? `${counted(count, 'new fault')}. ` : '';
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
