import type { CatalogOptions } from '@x/catalog';
import { join } from 'node:path';

/** One bundle for each convention, in `bundles`, and beside that as it was once compiled. */
export const FOLDER = join(import.meta.dirname, '../fixtures/v3/conventions');

export const OPTIONS: CatalogOptions = {
  rawWithoutArguments: true,
  overrides: [
    { files: 'Printf', syntax: 'printf' },
    { files: 'Nls', syntax: 'nls' },
    { files: 'Placeholder', syntax: 'text', placeholder: '{{name}}' },
    { files: 'Wicket', syntax: 'wicket' },
  ],
};

/** The key `k` of each bundle, with its arguments and its text in German. */
export const SAMPLES = [
  ['Printf', ['Tee', 1234.5, 0], 'Tee: 1.234,50 in 1970'],
  ['Nls', [1234.5, 'b'], "Can't open 1234.5 or b"],
  ['Placeholder', { name: 'Ana' }, 'Hi Ana'],
  ['Wicket', { user: { age: 1000 }, 0: 0.5 }, '1000 and 50\u00a0%'],
  ['Validator', { validatedValue: { name: 'Tee', price: 2 } }, 'Not Tee at 2,0'],
  ['Names', { size: 1000 }, 'Write 1000 here'],
  ['Mixed', { 0: 1000, max: 1000 }, "1.000 isn't under 1000"],
] as const;
