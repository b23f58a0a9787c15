export { CollationKey } from './collation-key.js';
export { Collator } from './collator.js';
export type { Decomposition, Strength } from './order.js';
