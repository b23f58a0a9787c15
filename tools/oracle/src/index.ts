export { agrees, attempt, isRefusal, refusal, type Refusals } from './answers.js';
export { type Case, readCases } from './cases.js';
export type { Difference, Rules } from './judge.js';
export { replay } from './replay.js';
