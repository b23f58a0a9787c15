import { ChoiceFormat } from '@x/choice-format';
import { ParsePosition } from '@x/format';
import { attempt, type Case, replay } from '@x-tools/oracle';

function examine({ pattern, limits, formats, values, text, index }: Case) {
  const format = pattern === undefined ? new ChoiceFormat(limits, formats) : new ChoiceFormat(pattern);
  const position = new ParsePosition(index);
  return [
    format.getLimits(),
    format.getFormats(),
    format.toPattern(),
    values.map((value: number) => attempt(() => format.format(value))),
    [format.parse(text, position), position.getIndex(), position.getErrorIndex()],
    format.hashCode(),
    [ChoiceFormat.nextDouble(values[0]), ChoiceFormat.previousDouble(values[0])],
  ];
}

const rules = { refusals: { ArrayIndexOutOfBoundsException: ['NO_CHOICES'] } };

replay('choice', examine, rules);
replay('choice-grammar', examine, rules);
