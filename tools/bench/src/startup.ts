// pnpm bench:startup: the time from import to first result, each run in a new process.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { measure } from '../../size/src/measure.js';

const RUNS = 15;

function timeOnce(specifier: string, name: string): number {
  const program = `
    const start = performance.now();
    const { ${name} } = await import(${JSON.stringify(specifier)});
    new ${name}('{n, plural, one {# file} other {# files}}', 'en-US').format({ n: 2 });
    console.log(String(performance.now() - start));`;
  const options = { cwd: import.meta.dirname, encoding: 'utf8' } as const;
  return Number(execFileSync(process.execPath, ['--input-type=module', '--eval', program], options));
}

function report(label: string, specifier: string, name: string): void {
  const times = Array.from({ length: RUNS }, () => timeOnce(specifier, name)).sort((a, b) => a - b);
  console.log(`${label}: ${times[RUNS >> 1]!.toFixed(0)} ms, the median of ${RUNS} processes`);
}

const folder = mkdtempSync(join(tmpdir(), 'x-text-startup-'));
try {
  const bundle = join(folder, 'bundle.mjs');
  writeFileSync(bundle, (await measure(`export { IcuMessageFormat } from '@x/message-format/icu'`)).code);
  report('IcuMessageFormat, as installed', '@x/message-format/icu', 'IcuMessageFormat');
  report('IcuMessageFormat, bundled', pathToFileURL(bundle).href, 'IcuMessageFormat');
  report('intl-messageformat, as installed', 'intl-messageformat', 'IntlMessageFormat');
} finally {
  rmSync(folder, { recursive: true });
}
