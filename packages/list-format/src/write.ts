import type { Sink } from '@x/format';
import { type ListTemplate, separatorsFor } from './template.js';

/** Writes the text around the items, and leaves each item, with any field around it, to `writeItem`. */
export function writeList<Item>(
  template: ListTemplate,
  items: readonly Item[],
  sink: Pick<Sink, 'text'>,
  writeItem: (item: Item, index: number) => void,
): void {
  const separators = separatorsFor(template, items.length);
  for (let index = 0; index < items.length; index++) {
    sink.text(separators[index]!);
    writeItem(items[index]!, index);
  }
  sink.text(separators[items.length]!);
}
