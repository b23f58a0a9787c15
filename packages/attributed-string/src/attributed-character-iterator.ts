import { type CharacterIterator, DONE } from '@x/char-iterator';
import { Attribute } from './attribute.js';

/** A stretch of text over which attributes do not change. */
export interface AttributeRun {
  readonly begin: number;
  /** The index after the run's last character. */
  readonly end: number;
  readonly text: string;
  readonly attributes: Map<Attribute, unknown>;
}

/**
 * A `CharacterIterator` that also tells the attributes of the current character, and how far they reach.
 *
 * The run of an attribute is the longest stretch around the current character over which its value stays equal: the
 * same, or equal by its `equals` method. No value and `null` count as one. Runs are cut to the iterator's range.
 */
export interface AttributedCharacterIterator extends CharacterIterator {
  /**
   * Where the run of one attribute, or of several, begins. With no argument, the run ends wherever an added range
   * began or ended, even if the attributes on both sides are the same.
   */
  getRunStart(attributes?: Attribute | Iterable<Attribute>): number;
  /** The index after the run that {@link getRunStart} begins. */
  getRunLimit(attributes?: Attribute | Iterable<Attribute>): number;
  /** The value on the current character, or `null`. */
  getAttribute<Value>(attribute: Attribute<Value>): Value | null;
  /** The attributes of the current character, in a new map. */
  getAttributes(): Map<Attribute, unknown>;
  /** The key of every attribute that is set somewhere in the range. */
  getAllAttributeKeys(): Set<Attribute>;
  /**
   * Every run of the range, as {@link getRunLimit} divides it, with the values of `attributes` or else of all.
   * The index stays where it is.
   */
  runs(attributes?: Attribute | Iterable<Attribute>): IterableIterator<AttributeRun>;
  clone(): AttributedCharacterIterator;
}

/** Lets Java's `AttributedCharacterIterator.Attribute.LANGUAGE` and `.DONE` port as they are. */
export const AttributedCharacterIterator: { readonly Attribute: typeof Attribute; readonly DONE: typeof DONE } = {
  Attribute,
  DONE,
};
