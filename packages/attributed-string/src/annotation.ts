/**
 * Wraps an attribute value that holds for its exact range only, as the reading of a word does. Neighbouring
 * annotations never merge into one run, and a subrange that cuts an annotation does not have it.
 */
export class Annotation<Value = unknown> {
  readonly #value: Value;

  constructor(value: Value) {
    this.#value = value;
  }

  getValue(): Value {
    return this.#value;
  }

  get [Symbol.toStringTag](): string {
    return 'Annotation';
  }

  toString(): string {
    return `Annotation[value=${String(this.#value)}]`;
  }
}
