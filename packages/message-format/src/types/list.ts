import { append } from '@x/base';
import { limitOutput, type Sink } from '@x/format';
import { listTemplate, separatorsFor } from '@x/list-format/internal';
import type { ArgumentFormat, MessageType } from '../bind/message-type.js';
import { anyValueFormat } from '../bind/plain.js';
import { plainFormats } from '../bind/scope.js';
import type { ArgumentName } from '../tree/model.js';
import { checkList, type ListArgument, listTypeOf } from './list-argument.js';

/** `{0,list}`, `{0,list,or}` and `{0,list,unit}`. Each item is formatted as a plain `{0}` would be. */
export const listType: MessageType<ListArgument> = (context) => {
  const { locale, data, name, style } = context;
  const template = listTemplate({ locale, data, type: listTypeOf(style) });
  return joinItems(name, (count) => separatorsFor(template, count), anyValueFormat(name, plainFormats(context)));
};

/** The format of a list, from that of an item and the `count + 1` texts before, between and after `count` items. */
export function joinItems(
  name: ArgumentName,
  separatorsOf: (count: number) => readonly string[],
  itemFormat: ArgumentFormat<unknown>,
): ArgumentFormat<unknown> {
  const text = (list: unknown): string => {
    const items = [...checkList(name, list)];
    const separators = separatorsOf(items.length);
    return items.reduce<string>(
      (joined, item, index) => append(append(joined, itemFormat(item)), separators[index + 1]!),
      separators[0]!,
    );
  };
  text.write = limitOutput((list: unknown, sink: Sink) => {
    const items = [...checkList(name, list)];
    const separators = separatorsOf(items.length);
    sink.text(separators[0]!);
    items.forEach((item, index) => {
      sink.open('element');
      itemFormat.write!(item, sink);
      sink.close();
      sink.text(separators[index + 1]!);
    });
  });
  return text;
}
