// For formats that write the items of a list themselves: a locale's template, and from it the texts around some number
// of items. No promise covers these names.
export { listTemplate } from './options.js';
export { separatorsFor } from './template.js';
