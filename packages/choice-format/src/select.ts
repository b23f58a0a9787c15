/**
 * The index of the choice for `value`: the one before the first whose limit is not reached. Values below every limit,
 * and NaN, take the first.
 */
export function selectChoice(choices: readonly { readonly limit: number }[], value: number): number {
  let index = 0;
  while (index < choices.length && value >= choices[index]!.limit) index++;
  return Math.max(0, index - 1);
}
