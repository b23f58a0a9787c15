export { EXTENSION } from './forms.js';
