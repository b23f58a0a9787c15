export type { ListPatterns, ListsData, ListStyle, ListType } from './data/lists-data.js';
export { createListFormatter } from './formatter.js';
export { ListFormat } from './list-format.js';
export type { ListFormatterOptions } from './options.js';
