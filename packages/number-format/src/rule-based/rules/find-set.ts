import { checkString, outOfRange } from '@x/base';
import { isPublic, type RuleBook, type RuleSet } from './model.js';

/** The sets that a caller may ask for. As in ICU, the last in the text comes first. */
export function publicSets({ sets }: RuleBook): RuleSet[] {
  return [...sets.values()].filter(({ name }) => isPublic(name)).reverse();
}

/** The public set that a caller named in the argument `argument`, or the default set for `undefined`. */
export function findSet(book: RuleBook, argument: string, name: string | undefined): RuleSet {
  if (name === undefined) return book.defaultSet;
  checkString(argument, name);
  const set = book.sets.get(name);
  if (set && isPublic(name)) return set;
  const names = publicSets(book).map((each) => each.name);
  throw outOfRange(argument, `one of ${names.join(', ')}`, name, 'UNKNOWN_RULE_SET');
}
