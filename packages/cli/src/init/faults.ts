import type { Finding } from '@x/catalog';
import { writeBaseline } from '@x/catalog/internal';
import { counted } from '../terminal/wording.js';
import { type Choice, freeName } from './config-file.js';

/** Lets a project compile with the faults that it has, and writes those down, so that a new one stands out. */
export function recordFaults(findings: readonly Finding[], folder: string): Choice {
  if (findings.length === 0) return { members: {}, notes: [] };
  const baseline = freeName('baseline');
  writeBaseline(findings, baseline, [folder]);
  const stopping = findings.filter(({ severity, rule }) => severity === 'error' || rule === 'file-name').length;
  return {
    members: { keepGoing: stopping > 0 || undefined, baseline },
    notes: [
      ...(stopping > 0 ? [`Set keepGoing because of ${counted(stopping, 'fault')}`] : []),
      `Recorded ${counted(findings.length, 'finding')} in ${baseline}, so that only new ones are shown: see npx x-text check --no-baseline`,
    ],
  };
}
