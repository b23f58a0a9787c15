import { memoize } from '@x/base';
import { hostTag } from '@x/locale';
import type { BoundaryFinder } from './boundaries.js';

type Granularity = 'grapheme' | 'word' | 'sentence';

// V8 in Node 20 copies the whole text for every segment that it gives, so a long text goes to it in windows.
const WINDOW = 768;
// Boundaries this near a window's end may depend on what follows, and are found again by the next window.
const MARGIN = 128;

// A rule may look ahead over any amount of text, but not past a boundary, so only this many last segments can change.
const UNSETTLED_SEGMENTS = 3;

const segmenterOf = /* @__PURE__ */ memoize(
  // English has the root's rules. It keeps Intl from taking the host's locale for an unknown language.
  (_key, tag: string, granularity: Granularity) => new Intl.Segmenter([hostTag(tag) ?? 'en', 'en'], { granularity }),
);

/** Finds boundaries with `Intl.Segmenter`, in time linear in the text. `tag` is a resolved tag. */
export function hostFinder(tag: string, granularity: Granularity): BoundaryFinder {
  const segmenter = segmenterOf(`${granularity} ${tag}`, tag, granularity);
  return function* (text) {
    for (let start = 0, size = WINDOW; start < text.length;) {
      const settled = settledBoundaries(segmenter, text.slice(start, start + size), start + size >= text.length);
      for (const boundary of settled) yield start + boundary;
      start += settled.at(-1) ?? 0;
      // One segment may be longer than any window.
      size = settled.length > 0 ? WINDOW : size * 2;
    }
  };
}

/** Those boundaries of a window that no later text can move. The last is a safe place to start again. */
function settledBoundaries(segmenter: Intl.Segmenter, window: string, isLast: boolean): number[] {
  const found: number[] = [];
  for (const { index, segment } of segmenter.segment(window)) {
    found.push(index + segment.length);
    // In a grown window every step is dear, so stop soon after the long segment.
    if ((found.at(-UNSETTLED_SEGMENTS - 1) ?? 0) > WINDOW) break;
  }
  if (isLast && found.at(-1) === window.length) return found;
  const settled = isLast
    ? found
    : found.slice(0, -UNSETTLED_SEGMENTS).filter((boundary) => boundary <= window.length - MARGIN);
  // Thai or Chinese is divided by a dictionary, a whole phrase at a time. Start again outside one where that is possible.
  const outside = settled.findLastIndex((boundary) => /[^\p{L}\p{M}\p{Cs}]/u.test(window[boundary - 1]!));
  return outside < 0 ? settled : settled.slice(0, outside + 1);
}
