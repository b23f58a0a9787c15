import { isOtherCopy } from '@x/base';

/** `instanceof`, but true for the class of another installed copy too. For a value whose public methods are enough. */
export function isA<Instance extends object>(
  value: unknown,
  own: { readonly prototype: Instance; [Symbol.hasInstance](value: unknown): boolean },
): value is Instance {
  return value instanceof own || isOtherCopy(value, own);
}
