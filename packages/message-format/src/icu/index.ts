export { type IcuParseOptions, parseIcuMessage } from './parse.js';
export { printIcuMessage } from './print.js';
