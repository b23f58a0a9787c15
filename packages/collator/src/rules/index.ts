export { CollationElementIterator } from './collation-element-iterator.js';
export { RuleBasedCollationKey } from './collation-key.js';
export type { CollationData } from './data.js';
export { RuleBasedCollator } from './rule-based-collator.js';
