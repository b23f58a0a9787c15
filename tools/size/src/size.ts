// pnpm size [NAME...]: holds each import to its budget. Naming one also lists the modules that it brings.
import { measure } from './measure.js';

const BUDGETS: readonly (readonly [name: string, bytes: number, source: string])[] = [
  ['StringCharacterIterator', 1_000, `export { StringCharacterIterator } from '@x/char-iterator'`],
  ['ChoiceFormat', 4_000, `export { ChoiceFormat } from '@x/choice-format'`],
  ['createNumberFormatter', 4_500, `export { createNumberFormatter } from '@x/number-format'`],
  ['createDateFormatter', 6_000, `export { createDateFormatter } from '@x/date-format'`],
  ['compileMessage', 2_500, `export { compileMessage } from '@x/message-format'`],
  [
    'compileIcuMessage',
    8_000,
    `export { compileIcuMessage } from '@x/message-format/icu'; export { numberType } from '@x/message-format'`,
  ],
  ['MessageFormat', 30_000, `export { MessageFormat } from '@x/message-format'`],
];

const names = process.argv.slice(2);
for (const [name, budget, source] of BUDGETS) {
  if (names.length > 0 && !names.includes(name)) continue;
  const { bytes, modules } = await measure(source);
  console.log(`${name.padEnd(24)} ${String(bytes).padStart(6)} of ${budget}${bytes > budget ? '  OVER BUDGET' : ''}`);
  if (bytes > budget) process.exitCode = 1;
  if (names.length > 0) for (const [path, size] of modules) console.log(`  ${String(size).padStart(6)} ${path}`);
}
