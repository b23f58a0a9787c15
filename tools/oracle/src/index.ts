export { agrees, attempt, isRefusal, refusal, type Refusals } from './answers.js';
export { type Case, readCases } from './cases.js';
export { agreesLoosely, type LooseDifference, replayLoosely } from './loose.js';
export type { Difference, Rules } from './judge.js';
export { replay } from './replay.js';
