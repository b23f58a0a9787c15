import { attempt, replay } from '@x-tools/oracle';
import { StringCharacterIterator } from '@x/char-iterator';

replay('char-iterator', ({ text, range: [begin, end, position], moves }) => {
  const iterator = new StringCharacterIterator(text, begin, end, position);
  const answers = moves.map((move) => [
    attempt(() => (typeof move === 'number' ? iterator.setIndex(move) : iterator[move]())),
    iterator.getIndex(),
  ]);
  return [...answers, iterator.hashCode()];
});
