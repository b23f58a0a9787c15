import { checkOptions, wrongType } from '@x/base';
import { createFormatFunction, type FormatFunction, limitOutput, writeField } from '@x/format';
import { toItems } from './items.js';
import { type ListFormatterOptions, listTemplate } from './options.js';
import { writeList } from './write.js';

/**
 * Joins texts as a locale does. The parts are `element` and `literal`, and an empty list gives an empty text.
 *
 * `createListFormatter({ locale: 'de', type: 'or' })(['a', 'b', 'c'])` gives `'a, b oder c'`.
 */
export function createListFormatter(options: ListFormatterOptions = {}): FormatFunction<Iterable<string>> {
  checkOptions(options);
  const template = listTemplate(options);
  return createFormatFunction(
    limitOutput((list, sink) => {
      writeList(template, toItems(list), sink, (item, index) => {
        if (typeof item !== 'string') throw wrongType(`list[${index}]`, 'a string', item);
        writeField(sink, 'element', item, index);
      });
    }),
  );
}
