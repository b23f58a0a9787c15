// For the other @x packages, which pin this one's exact version. No promise covers these names.
export { toItems } from './items.js';
export { listTemplate } from './options.js';
export { separatorsFor } from './template.js';
export { writeList } from './write.js';
