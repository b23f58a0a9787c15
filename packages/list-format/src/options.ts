import { outOfRange } from '@x/base';
import { type LocaleOptions, resolveTag } from '@x/locale';
import type { ListPatterns, ListStyle, ListType } from './data/lists-data.js';
import { readLists } from './data/read-lists.js';
import { type ListTemplate, parseListPatterns } from './template.js';

export interface ListFormatterOptions extends LocaleOptions {
  /** The default is `'standard'`. */
  readonly type?: ListType | undefined;
  /** The default is `'full'`. */
  readonly style?: ListStyle | undefined;
}

export function stockPatterns({ locale, data, type = 'standard', style = 'full' }: ListFormatterOptions): ListPatterns {
  checkOneOf('type', type, ['standard', 'or', 'unit']);
  checkOneOf('style', style, ['full', 'short', 'narrow']);
  return readLists(resolveTag(locale), data)[type][style];
}

export function listTemplate(options: ListFormatterOptions): ListTemplate {
  return parseListPatterns(stockPatterns(options));
}

function checkOneOf(name: string, value: string, allowed: readonly string[]): void {
  if (!allowed.includes(value)) throw outOfRange(name, `one of ${allowed.join(', ')}`, value);
}
