import { Annotation, Attribute, AttributedString, StyledStringIterator } from '@x/attributed-string';
import { BreakIterator } from '@x/break-iterator/line';
import { StringCharacterIterator } from '@x/char-iterator';
import { Collator } from '@x/collator';
import {
  anything,
  called,
  integer,
  just,
  list,
  locale,
  made,
  nullable,
  OBJECTS,
  optional,
  refusing,
  string,
  taking,
} from '../kinds.js';
import { methods, statics } from '../row.js';

const BOLD = new Attribute('bold');
const text = string('abc');
const begin = integer(0);
const end = integer(2);
const range = { beginIndex: optional(begin), endIndex: optional(end) };
const attribute = just(BOLD);
const keys = optional(nullable(list(attribute)));
const selection = optional(list(attribute));
const names = optional(taking(list(taking(attribute, 'string')), 'string'));
const entries = refusing(list(just([BOLD, 1])), { 'a key that is no Attribute': [[1, 1]] });
const attributed = () => new AttributedString('abc', [[BOLD, 1]]);
const words = () => {
  const iterator = BreakIterator.getWordInstance();
  iterator.setText('a b');
  return iterator;
};

export const textRows = [
  ...statics('StringCharacterIterator', StringCharacterIterator, {
    new: [
      { text, position: optional(begin) },
      { text, ...range, position: optional(begin) },
    ],
  }),
  ...methods('StringCharacterIterator', () => new StringCharacterIterator('abc'), { setText: { text } }),
  ...methods('TextCursor', () => new StringCharacterIterator('abc'), { setIndex: { position: begin } }),

  ...statics('Annotation', Annotation, { new: { value: anything(1) } }),
  ...statics('Attribute', Attribute, { new: { name: text } }),
  ...statics('AttributedString', AttributedString, {
    new: [
      { text, attributes: optional(entries) },
      { text: made(() => attributed().getIterator(), 'string'), ...range, attributes: keys },
    ],
  }),
  ...methods('AttributedString', attributed, {
    addAttribute: { attribute, value: anything(1), ...range },
    addAttributes: { attributes: entries, ...range },
    getIterator: { attributes: keys, ...range },
    runs: { attributes: selection },
  }),
  ...methods('RunIterator', () => attributed().getIterator(), {
    getAttribute: { attribute },
    'getRunLimit getRunStart runs': { attributes: selection },
  }),
  ...statics('StyledStringIterator', StyledStringIterator, {
    new: [
      { text, attributes: just({ bold: true }, 'undefined', ...OBJECTS) },
      { text: made(attributed, 'string'), ...range, position: optional(begin) },
    ],
  }),
  ...methods('StyledStringIterator', () => new StyledStringIterator(attributed()), {
    getAttribute: [{ attribute: taking(attribute, 'string') }, { name: called('attribute', text) }],
    getChars: { srcBegin: begin, srcEnd: end, dst: made(() => ['', '', ''], 'array'), dstBegin: begin },
    'getRunLimit getRunStart runs': { attributes: names },
    restrict: { beginIndex: begin, endIndex: end },
  }),

  ...statics('BreakIterator', BreakIterator, {
    'getCharacterInstance getWordInstance getSentenceInstance getLineInstance': { locale: optional(locale) },
  }),
  ...methods('BreakIterator', words, {
    'following preceding isBoundary': { offset: end },
    next: { n: optional(end) },
    setText: { text },
  }),

  ...statics('Collator', Collator, { getInstance: { locale: optional(locale) } }),
  ...methods('Collator', () => Collator.getInstance(), {
    compare: { source: text, target: text },
    equals: { source: text, target: optional(text) },
    getCollationKey: { source: nullable(text) },
    setDecomposition: { decomposition: integer(1) },
    setStrength: { strength: integer(1) },
  }),
  ...methods('CollationKey', () => Collator.getInstance().getCollationKey('a'), {
    compareTo: { target: made(() => Collator.getInstance().getCollationKey('b')) },
  }),
];
