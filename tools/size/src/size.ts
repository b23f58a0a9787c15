// pnpm size [NAME...]: holds each import to its budget. Naming one also lists its modules and its profile.
import { measure, measureSource } from './measure.js';
import { profile } from './profile.js';

interface Row {
  readonly source: string;
  /** What we aim for, in bytes. */
  readonly target: number;
  /** Where the target is not met, what the import may not grow past. docs/performance.md has the profile. */
  readonly ceiling?: number;
}

const ROWS: Readonly<Record<string, Row>> = {
  StringCharacterIterator: { source: `export { StringCharacterIterator } from '@x/char-iterator'`, target: 1_000 },
  ChoiceFormat: { source: `export { ChoiceFormat } from '@x/choice-format'`, target: 4_000 },
  createNumberFormatter: { source: `export { createNumberFormatter } from '@x/number-format'`, target: 4_500 },
  createDateFormatter: {
    source: `export { createDateFormatter } from '@x/date-format'`,
    target: 6_000,
    ceiling: 7_150,
  },
  compileMessage: { source: `export { compileMessage } from '@x/message-format'`, target: 2_500 },
  compileIcuMessage: {
    source: `export { compileIcuMessage } from '@x/message-format/icu'; export { numberType } from '@x/message-format'`,
    target: 8_000,
    ceiling: 8_900,
  },
  MessageFormat: { source: `export { MessageFormat } from '@x/message-format'`, target: 30_000, ceiling: 52_500 },
};

function list(title: string, rows: readonly (readonly [string, number])[]): void {
  console.log(title);
  for (const [name, bytes] of rows) console.log(`  ${String(bytes).padStart(6)} ${name}`);
}

const names = process.argv.slice(2);
for (const [name, { source, target, ceiling = target }] of Object.entries(ROWS)) {
  if (names.length > 0 && !names.includes(name)) continue;
  const { bytes } = await measure(source);
  const verdict = bytes <= target ? 'met' : `MISSED, ${bytes > ceiling ? 'and OVER' : 'held under'} ${ceiling}`;
  console.log(`${name.padEnd(24)} ${String(bytes).padStart(6)}   target ${target} ${verdict}`);
  if (bytes > ceiling) process.exitCode = 1;
  if (names.length === 0) continue;
  const measurement = await measureSource(source);
  list(
    'Minified, by module',
    measurement.modules.toSorted((a, b) => b[1] - a[1]),
  );
  list('Gzipped, by purpose', profile(measurement));
}
