import { memoize } from '@x/base';
import { ChoiceFormat } from '@x/choice-format';
import { DateFormat } from '@x/date-format';
import { ListFormat } from '@x/list-format';
import { NumberFormat } from '@x/number-format';
import { readIndexed } from '../bind/arguments.js';
import { checkNumeric } from '../bind/numeric.js';
import { anyValueFormat, plainStep } from '../bind/plain.js';
import { emit, type Render, type Step } from '../bind/render.js';
import { sequence } from '../bind/sequence.js';
import { type Piece, type Slot, typedSlot } from '../bind/slot.js';
import type { PlainFormats } from '../bind/source.js';
import { type IndexedArgument, scanMessage } from '../java-syntax/scan.js';
import { joinItems } from '../types/list.js';
import { AttributeSink } from './attribute-sink.js';
import { type Content, type Element, toContent } from './content.js';
import { fromFormat, nested } from './from-format.js';
import { isA } from './is-a.js';
import { createSubformat, inZone, type Settings } from './subformats.js';

export function parseContent(pattern: string, settings: Settings): Content {
  return toContent<IndexedArgument>(scanMessage(pattern), (node) => ({
    name: node.name,
    format: createSubformat(node, pattern, settings),
  }));
}

export function bindContent({ lead, elements }: Content, settings: Settings): Render {
  const defaults = defaultFormats(settings);
  const plain = plainStep(defaults);
  const slotOf = ({ name, format }: Element): Slot => {
    if (!format) return { role: 'plain', name, step: plain };
    if (isA(format, ChoiceFormat)) return { role: 'branching', name, step: choiceFormatStep(format, settings) };
    // The items are formatted here, so that they follow the message's zone, and objects among them reach the parts.
    const bound = isA(format, ListFormat)
      ? joinItems(name, (count) => separatorsOf(format, count), anyValueFormat(name, defaults))
      : fromFormat(name, () => format);
    return typedSlot(name, bound);
  };

  const pieces: Piece[] = [lead];
  for (const element of elements) pieces.push(slotOf(element), element.after);
  return sequence(pieces, readIndexed);
}

/** The texts that `format` puts around `count` items. */
function separatorsOf(format: ListFormat, count: number): string[] {
  const separators = [''];
  for (const { type, value } of format.formatToParts(Array<string>(count).fill('item'))) {
    if (type === 'element') separators.push('');
    else separators[separators.length - 1] += value;
  }
  return separators;
}

/** The ChoiceFormat is asked each time, as whoever holds it may change it. A text with a brace is a message. */
function choiceFormatStep(format: ChoiceFormat, settings: Settings): Step {
  const messageOf = memoize((text) => bindContent(parseContent(text, settings), settings));
  return (name, value, args, sink) => {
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
function defaultFormats(settings: Settings): PlainFormats {
  return {
    formatFor(name, kind) {
      const tag = settings.locale.toLanguageTag();
      if (kind === 'number') return fromFormat(name, () => defaultNumberFormat(tag));
      const own = settings.timeZone === undefined ? undefined : inZone(defaultDateFormat(tag).clone(), settings);
      return fromFormat(name, () => own ?? defaultDateFormat(tag));
    },
  };
}
