import { ParsePosition } from '@x/format';
import { ListFormat } from '@x/list-format';
import { attempt, type Case, replay } from '@x-tools/oracle';

function places(format: ListFormat, items: unknown[]) {
  const runs = [...format.formatToCharacterIterator(items).runs()];
  return runs
    .map(({ text, attributes }) => `${attributes.get(ListFormat.ELEMENT) ?? '.'}`.repeat(text.length))
    .join('');
}

function run({ patterns, locale, type, style, items, text, index }: Case) {
  const format = patterns
    ? ListFormat.getInstance(patterns)
    : ListFormat.getInstance(locale, ListFormat.Type[type], ListFormat.Style[style]);
  const position = new ParsePosition(index);
  return [
    format.getPatterns(),
    attempt(() => format.format(items)),
    attempt(() => places(format, items)),
    format.parseObject(text, position),
    position.getIndex(),
  ];
}

replay('list', run, {
  refusals: { IllegalArgumentException: ['PatternError', 'RangeError', 'WRONG_TYPE'] },
  maxExcused: 0.1,
  differences: [
    {
      reason: 'A first item that reads {0} is parsed as itself, where Java gives null',
      gives: ({ expect }) => (expect[3]?.[0] === null ? expect.with(3, expect[3].with(0, '{0}')) : undefined),
    },
  ],
});
