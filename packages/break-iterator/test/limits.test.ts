import { BreakIterator } from '@x/break-iterator/line';
import { expect, test } from 'vitest';

test.each(
  [
    ['Character', 'Go on now. '.repeat(91_000), 11 * 91_000],
    ['Word', 'Go on now. '.repeat(91_000), 7 * 91_000],
    ['Sentence', 'Go on now. '.repeat(91_000), 91_000],
    ['Line', 'Go on now. '.repeat(91_000), 3 * 91_000],
    ['Word', 'a'.repeat(600_000) + ' b'.repeat(200_000), 400_001],
  ].map(([kind, text, count]) => ({ kind, text, count })),
)('a million characters have $count $kind segments, counted backwards', ({ kind, text, count }) => {
  const iterator = BreakIterator[`get${kind}Instance`]('en');
  iterator.setText(text);
  let segments = 0;
  for (iterator.last(); iterator.previous() !== BreakIterator.DONE;) segments++;
  expect(segments).toBe(count);
});
