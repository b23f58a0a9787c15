export type { ListPatterns, ListsData, ListStyle, ListType } from './data/lists-data.js';
