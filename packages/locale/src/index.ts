export { LocaleData } from './data/locale-data.js';
export type { LocaleOptions } from './data/options.js';
export type { LocaleRecord } from './data/record.js';
export { registerLocaleData } from './data/registry.js';
export type { LocaleLike } from './resolve-tag.js';
