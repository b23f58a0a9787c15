import type { CatalogSyntax } from '../options/options.js';

/** How the messages of a bundle are read. */
export interface Habit {
  readonly syntax: CatalogSyntax;
  readonly rawWithoutArguments?: true;
  readonly placeholder?: string;
}

/** A habit, and why a bundle is taken to have it. */
export interface Reading {
  readonly habit: Habit;
  /** Readings of one kind are told once, with the evidence of one. */
  readonly kind: string;
  /** A clause that follows the name of the bundle. Where there is no evidence it says so, and names the option. */
  readonly evidence: string;
  /** A sentence on what speaks against it. */
  readonly doubt?: string;
  /** Where the project or its framework has one that the reader would not work out. */
  readonly encoding?: { readonly name: string; readonly evidence: string } | undefined;
}

export const JAVA: Habit = { syntax: 'java' };
export const SPRING: Habit = { syntax: 'java', rawWithoutArguments: true };

/** `text with the placeholder %0`. No two habits have one name. */
export function nameOf({ syntax, rawWithoutArguments, placeholder }: Habit): string {
  if (placeholder) return `${syntax} with the placeholder ${placeholder}`;
  return rawWithoutArguments ? `${syntax} with rawWithoutArguments` : syntax;
}

/** The item whose counts add up to the most. Java's own syntax wins a tie. */
export function commonest<Item extends string>(counts: readonly (readonly [Item, number])[]): Item | undefined {
  const totals = new Map<Item, number>();
  for (const [item, count] of counts) totals.set(item, (totals.get(item) ?? 0) + count);
  const ranked = [...totals].sort(([a, ofA], [b, ofB]) => ofB - ofA || Number(b === 'java') - Number(a === 'java'));
  return ranked[0]?.[0];
}
