// pnpm size [NAME...]: holds each import to its budget. Naming one also lists its modules and its profile.
import { CEILINGS } from './ceilings.js';
import { compiledRows } from './compiled.js';
import { measure, measureSource } from './measure.js';
import { profile } from './profile.js';
import { FIRST_PAGES, measureLazyParsers, SPLITTERS } from './routes.js';

interface Row {
  readonly source: string;
  /** What we aim for, in bytes, where the import has a budget. */
  readonly target?: number;
}

const importOf = (name: string, entry: string, target?: number): Record<string, Row> => ({
  [name]: { source: `export { ${name} } from '@x/${entry}'`, ...(target === undefined ? {} : { target }) },
});

const ROWS: Readonly<Record<string, Row>> = {
  ...compiledRows(),
  ...importOf('createNumberFormatter', 'number-format', 6_000),
  ...importOf('createDateFormatter', 'date-format', 8_000),
  ...importOf('compileMessage', 'message-format', 2_800),
  ...importOf('MessageFormat', 'message-format', 58_000),
  compileIcuMessage: {
    source: `export { compileIcuMessage } from '@x/message-format/icu'; export { numberType } from '@x/message-format'`,
  },
  ...importOf('IcuMessageFormat', 'message-format/icu'),
  ...importOf('createNumberParser', 'number-format'),
  ...importOf('DecimalFormat', 'number-format'),
  ...importOf('createRuleBasedFormatter', 'number-format/rule-based'),
  ...importOf('RuleBasedNumberFormat', 'number-format/rule-based'),
  ...importOf('createDateParser', 'date-format'),
  ...importOf('SimpleDateFormat', 'date-format'),
  ...importOf('DateTimeFormatter', 'date-format/date-time-formatter'),
  ...importOf('sprintf', 'printf'),
  ...importOf('ResourceBundle', 'resource-bundle'),
  ...importOf('ChoiceFormat', 'choice-format'),
  ...importOf('Collator', 'collator'),
  ...importOf('RuleBasedCollator', 'collator/rules'),
  ...importOf('Bidi', 'bidi'),
  ...importOf('StringCharacterIterator', 'char-iterator'),
};

function list(title: string, rows: readonly (readonly [string, number])[]): void {
  console.log(title);
  for (const [name, bytes] of rows) console.log(`  ${String(bytes).padStart(6)} ${name}`);
}

const names = process.argv.slice(2);
for (const [name, { source, target }] of Object.entries(ROWS)) {
  if (names.length > 0 && !names.includes(name)) continue;
  const { bytes } = await measure(source);
  const ceiling = CEILINGS[name] ?? target ?? 0;
  const budget = target === undefined ? '' : `budget ${target} ${bytes <= target ? 'met' : 'MISSED'}`;
  console.log(
    `${name.padEnd(28)} ${String(bytes).padStart(6)}   ${budget} ${bytes > ceiling ? `OVER ${ceiling}` : ''}`,
  );
  if (bytes > ceiling) process.exitCode = 1;
  if (names.length === 0) continue;
  const measurement = await measureSource(source);
  list(
    'Minified, by module',
    measurement.modules.toSorted((a, b) => b[1] - a[1]),
  );
  list('Gzipped, by purpose', profile(measurement));
}

if (names.length === 0 || names.includes('routes')) {
  console.log("What a lazy route's parsers add to the first page");
  for (const page of Object.keys(FIRST_PAGES)) {
    for (const splitter of Object.keys(SPLITTERS)) {
      console.log(
        `  ${`${page}, ${splitter}`.padEnd(26)} ${String(await measureLazyParsers(page, splitter)).padStart(6)}`,
      );
    }
  }
}
