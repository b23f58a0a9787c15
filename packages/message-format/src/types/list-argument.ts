import { excerpt, wrongType } from '@x/base';
import { PatternError } from '@x/format';
import type { ListType } from '@x/list-format';
import { keywordOf } from '../tree/keyword.js';
import type { ArgumentName } from '../tree/model.js';

/** An array, a Set or another iterable, but no string. */
export type ListArgument = Iterable<unknown> & object;

export function checkList(name: ArgumentName, value: unknown): ListArgument {
  if (typeof value === 'object' && value && Symbol.iterator in value) return value as ListArgument;
  throw wrongType(`Argument ${name}`, 'an array or another iterable', value);
}

export function listTypeOf(style: string): ListType {
  const keyword = keywordOf(style);
  if (keyword === '') return 'standard';
  if (keyword === 'or' || keyword === 'unit') return keyword;
  throw new PatternError('BAD_LIST_STYLE', `Expected "or", "unit" or no style, found ${excerpt(style)}`, style, 0);
}
