export { BreakIterator, type Segment } from './break-iterator.js';
