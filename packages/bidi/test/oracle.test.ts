import { replay } from '@x-tools/oracle';
import { AttributedString } from '@x/attributed-string';
import { Bidi, TextAttribute } from '@x/bidi';

function describe(bidi) {
  const runs = Array.from({ length: bidi.getRunCount() }, (_, run) => run);
  const direction = [bidi.isLeftToRight(), bidi.isRightToLeft(), bidi.isMixed()].indexOf(true);
  const spans = runs.map((run) => ` ${bidi.getRunStart(run)}-${bidi.getRunLimit(run)}:${bidi.getRunLevel(run)}`);
  return `${'LRM'[direction]}${bidi.getBaseLevel()}${spans.join('')}`;
}

function attributed(text, flags, embeddings) {
  const string = new AttributedString(text);
  if (flags >= 0) string.addAttribute(TextAttribute.RUN_DIRECTION, flags === 1);
  embeddings?.forEach((level, offset) => {
    if (level !== 0) string.addAttribute(TextAttribute.BIDI_EMBEDDING, level, offset, offset + 1);
  });
  return new Bidi(string.getIterator());
}

replay('bidi', ({ text, flags, embeddings, isAttributed, line: [start, limit] }) => {
  const bidi = isAttributed
    ? attributed(text, flags, embeddings)
    : new Bidi(text, 0, embeddings, 0, text.length, flags);
  const levels = Array.from({ length: bidi.getLength() }, (_, offset) => bidi.getLevelAt(offset));
  const order = levels.map((_, offset) => offset);
  Bidi.reorderVisually(levels, 0, order, 0, order.length);
  return [describe(bidi), describe(bidi.createLineBidi(start, limit)), order.join(' '), Bidi.requiresBidi(text)];
});
