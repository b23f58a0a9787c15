// For the other @x packages, which pin this one's exact version. No promise covers these names.
export { listsFromIntl } from './data/from-intl.js';
export { readLists } from './data/read-lists.js';
export { toItems } from './items.js';
export { listTemplate } from './options.js';
export { type ListTemplate, separatorsFor } from './template.js';
export { writeList } from './write.js';
