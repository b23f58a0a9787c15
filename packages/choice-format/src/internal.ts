// For messages, which read the text of each choice as a message of its own. No promise covers these names.
export type { Choice } from './pattern/model.js';
export { parseChoices } from './pattern/parse.js';
