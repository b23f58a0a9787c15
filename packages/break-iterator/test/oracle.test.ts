import { attempt, replay } from '@x-tools/oracle';
import { BreakIterator } from '@x/break-iterator/line';
import { StringCharacterIterator } from '@x/char-iterator';

replay('break-moves', ({ kind, text, range: [begin, end], moves }) => {
  const iterator = BreakIterator[`get${kind}Instance`]('en-US');
  iterator.setText(new StringCharacterIterator(text, begin, end));
  return moves.map(([method, argument]) => [attempt(() => iterator[method](argument)), iterator.current()]);
});
