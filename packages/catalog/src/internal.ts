// For the x-text command, which pins this package's exact version. No promise covers these names.

/** What the frames of findings go through, for the rest of a line that reaches a terminal. */
export { printable } from './report/frame.js';
/** One message, read and formatted as a catalog would, for `x-text format`. */
export { previewMessage } from './preview/preview-message.js';
/** The one way in which a file is written over. */
export { replaceFiles } from './disk/replace-files.js';
export { isInside, realPathOf } from './disk/paths.js';
/** What `x-text compile --watch` follows besides the bundles. */
export { type WatchedSources, watchedSourcesOf } from './config/watched-sources.js';
/** What a record of a snapshot stores, where it has a parent. */
export { differenceOf } from './data/difference.js';
/** Baselines, which the plugins read too. */
export { compareWithBaseline, type Comparison, siftWarnings, writeBaseline } from './report/baseline.js';
/** A line that the plugins print too. */
export { describeUnoffered } from './plan/offers.js';
