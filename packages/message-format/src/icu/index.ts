export type { TagFunction } from '../bind/tag.js';
export { formatIcuMessage, getIcuMessage } from '../bundle/icu.js';
export { IcuMessageFormat, type IcuMessageFormatOptions } from '../classes/icu-message-format.js';
export type { IcuMessageArguments } from '../infer/icu.js';
export { skeletonType } from '../types/skeleton.js';
export { compileIcuMessage, type IcuMessageOptions } from './compile.js';
export { loadIcuMessage } from './load.js';
export { type IcuParseOptions, parseIcuMessage } from './parse.js';
export { printIcuMessage } from './print.js';
