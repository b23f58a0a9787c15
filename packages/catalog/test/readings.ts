import type { CatalogOptions } from '@x/catalog';
import { SYNTAXES } from '../src/options/options.js';

/** Every way in which a message can be read. */
export const READINGS: CatalogOptions[] = [
  ...SYNTAXES.map((syntax) => ({ syntax })),
  { syntax: 'icu', tags: true },
  { syntax: 'text', placeholder: '%0' },
  { syntax: 'text', placeholder: '{{name}}' },
  { rawWithoutArguments: true },
];
