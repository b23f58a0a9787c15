import { append, memoize } from '@x/base';
import { ChoiceFormat } from '@x/choice-format';
import { DateFormat } from '@x/date-format';
import { ListFormat } from '@x/list-format';
import { NumberFormat } from '@x/number-format';
import { anyValueFormat } from '../bind/any-value.js';
import { bindArgument } from '../bind/argument.js';
import { emit, placeholder, type Render, type Step } from '../bind/render.js';
import { readIndexed } from '../java/arguments.js';
import { type IndexedArgument, scanMessage } from '../java/scan.js';
import type { ArgumentName } from '../tree/model.js';
import { checkList, writeItem } from '../types/list-argument.js';
import type { ArgumentFormat, MessageTypes } from '../types/message-type.js';
import { checkNumeric } from '../types/numeric.js';
import { AttributeSink } from './attribute-sink.js';
import { type Content, type Element, toContent } from './content.js';
import { fromFormat, nested } from './from-format.js';
import { createSubformat, inZone, type Settings } from './subformats.js';

export function parseContent(pattern: string, settings: Settings): Content {
  return toContent<IndexedArgument>(scanMessage(pattern), (node) => ({
    name: node.name,
    format: createSubformat(node, pattern, settings),
  }));
}

export function bindContent({ lead, elements }: Content, settings: Settings): Render {
  const bound = elements.map((element) => ({ ...element, render: bindElement(element, settings) }));
  return (args, sink) => {
    let text = emit(lead, sink);
    for (const { name, format, after, render } of bound) {
      // The commonest argument, a string for a plain {0}, is its own text.
      const value = !sink && !format && readIndexed(args, name);
      text = append(append(text, typeof value === 'string' ? value : render(args, sink)), emit(after, sink));
    }
    return text;
  };
}

export function bindElement({ name, format }: Element, settings: Settings): Render {
  if (format instanceof ChoiceFormat) return placeholder(readIndexed, name, choiceFormatStep(name, format, settings));
  if (format && !(format instanceof ListFormat))
    return bindArgument(
      readIndexed,
      { name },
      fromFormat(name, () => format),
    );
  const anyValue = anyValueFormat({ syntax: 'java', name, type: '', style: '', types: defaultTypes(settings) });
  return bindArgument(readIndexed, { name }, format ? fromListFormat(name, format, anyValue) : anyValue);
}

/** The items are formatted here, so that they follow the message's zone, and objects among them reach the parts. */
function fromListFormat(
  name: ArgumentName,
  format: ListFormat,
  item: ArgumentFormat<unknown>,
): ArgumentFormat<unknown> {
  const itemsOf = (list: unknown): unknown[] => [...checkList(name, list)];
  const text = (list: unknown): string => format.format(itemsOf(list).map((each) => item(each)));
  text.write = ((list, sink) => {
    const items = itemsOf(list);
    let index = 0;
    for (const { type, value } of format.formatToParts(items.map(() => '.'))) {
      if (type === 'element') writeItem(item, items[index++], sink);
      else sink.text(value);
    }
  }) satisfies ArgumentFormat<unknown>['write'];
  return text;
}

/** The ChoiceFormat is asked each time, as whoever holds it may change it. A text with a brace is a message. */
function choiceFormatStep(name: ArgumentName, format: ChoiceFormat, settings: Settings): Step {
  const messageOf = memoize((text) => bindContent(parseContent(text, settings), settings));
  return (value, args, sink) => {
    const text = format.format(Number(checkNumeric(name, value)));
    // To Java the chosen text belongs to the argument. In parts it is the pattern's own.
    const marked = sink instanceof AttributeSink ? sink : undefined;
    marked?.open('argument', name);
    const result = text.includes('{') ? nested(() => messageOf(text)(args, sink)) : emit(text, sink);
    marked?.close();
    return result;
  };
}

const defaultNumberFormat = /* @__PURE__ */ memoize((tag) => NumberFormat.getInstance(tag));

const defaultDateFormat = /* @__PURE__ */ memoize((tag) =>
  DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, tag),
);

/** Java makes the formats of a plain `{0}` as it formats, so they follow a change of the default time zone. */
function defaultTypes(settings: Settings): MessageTypes {
  return {
    number: ({ name }) => {
      const tag = settings.locale.toLanguageTag();
      return fromFormat(name, () => defaultNumberFormat(tag));
    },
    date: ({ name }) => {
      const tag = settings.locale.toLanguageTag();
      const own = settings.timeZone === undefined ? undefined : inZone(defaultDateFormat(tag).clone(), settings);
      return fromFormat(name, () => own ?? defaultDateFormat(tag));
    },
  };
}
