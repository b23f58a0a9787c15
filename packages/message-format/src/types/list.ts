import { formatFunction, limited } from '@x/format/internal';
import { listTemplate, toItems, writeList } from '@x/list-format/internal';
import { anyValueFormat } from '../bind/any-value.js';
import { checkList, type ListArgument, listTypeOf, writeItem } from './list-argument.js';
import type { MessageType } from './message-type.js';

/** `{0,list}`, `{0,list,or}` and `{0,list,unit}`. Each item is formatted as a plain `{0}` would be. */
export const listType: MessageType<ListArgument> = (context) => {
  const { locale, data, name, style } = context;
  const template = listTemplate({ locale, data, type: listTypeOf(style) });
  const format = anyValueFormat({ ...context, type: '', style: '' });
  return formatFunction(
    limited((list, sink) => {
      writeList(template, toItems(checkList(name, list)), sink, (item) => writeItem(format, item, sink));
    }),
  );
};
