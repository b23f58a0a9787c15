export { ChoiceFormat } from './choice-format.js';
