import { checkInstance, checkString, checkType, hashString } from '@x/base';
import type { Annotation } from './annotation.js';

/**
 * The key of an attribute whose values are of type `Value`. Keys are compared by identity, never by name.
 *
 * ```ts
 * const WEIGHT = new Attribute<'normal' | 'bold'>('weight');
 * ```
 */
export class Attribute<Value = unknown> {
  /** The language of some text: a `Locale`, an `Intl.Locale` or a language tag. */
  static readonly LANGUAGE: Attribute<string | Intl.Locale | { toLanguageTag(): string }> =
    /* @__PURE__ */ new Attribute('language');
  /** How some text is pronounced, such as Japanese yomi. An `Annotation` ties it to its exact range. */
  static readonly READING: Attribute<Annotation<string> | string> = /* @__PURE__ */ new Attribute('reading');
  /** A segment of an input method, marked by an `Annotation` of `null`. */
  static readonly INPUT_METHOD_SEGMENT: Attribute<Annotation<null>> = /* @__PURE__ */ new Attribute(
    'input_method_segment',
  );

  /** Carries `Value` for the type checker. It does not exist at run time. */
  declare protected readonly valueType?: Value;
  readonly #name: string;

  constructor(name: string) {
    checkString('name', name);
    this.#name = name;
  }

  getName(): string {
    return this.#name;
  }

  equals(other: unknown): boolean {
    return this === other;
  }

  hashCode(): number {
    return hashString(this.#name);
  }

  get [Symbol.toStringTag](): string {
    return 'Attribute';
  }

  toString(): string {
    return `Attribute(${this.#name})`;
  }
}

/** Returns `key` if it is an attribute key. */
export function checkAttribute(key: unknown, name = 'attribute'): Attribute {
  checkInstance(name, key, Attribute, 'an Attribute');
  return key;
}

/** Returns `items` if `for…of` can read it. */
export function checkIterable<Item>(items: Iterable<Item>): Iterable<Item> {
  checkType((items as Partial<Iterable<Item>> | null)?.[Symbol.iterator], 'attributes', 'iterable', items);
  return items;
}
