// For the other @x packages, which pin this one's exact version. No promise covers these names.
export { adjacentDouble } from './adjacent-double.js';
export type { Choice } from './pattern/model.js';
export { parseChoices } from './pattern/parse.js';
