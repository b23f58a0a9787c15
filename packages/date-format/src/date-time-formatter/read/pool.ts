import { type DateTimeField, slotCount } from '../model/fields.js';
import type { ResolverStyle } from '../model/styles.js';

/** Fields that name no date or time. The formatter turns it into a ParseError. */
export class Unresolvable extends Error {
  readonly code: string;

  constructor(code: string, reason: string) {
    super(reason);
    this.code = code;
  }
}

/** The fields that were read. Resolving takes them out as it combines them. */
export class Pool {
  readonly isStrict: boolean;
  readonly isLenient: boolean;
  /** How many fields are there. */
  size = 0;
  readonly #values = new Array<number | undefined>(slotCount);
  /** Every field that was added, in order, whether or not it is still there. */
  readonly #added: DateTimeField[] = [];

  constructor(style: ResolverStyle) {
    this.isStrict = style === 'STRICT';
    this.isLenient = style === 'LENIENT';
  }

  get(field: DateTimeField): number | undefined {
    return this.#values[field.slot];
  }

  has(field: DateTimeField): boolean {
    return this.#values[field.slot] !== undefined;
  }

  set(field: DateTimeField, value: number): void {
    if (!this.has(field)) {
      this.#added.push(field);
      this.size++;
    }
    this.#values[field.slot] = value;
  }

  /** Adds a field that follows from others. */
  put(field: DateTimeField, value: number): void {
    checkAgrees(field.name, this.get(field), value);
    this.set(field, value);
  }

  /** Takes a field out, and checks its range unless it may overflow. An absent field is 0. */
  take(field: DateTimeField, mayOverflow: boolean = this.isLenient): number {
    const value = this.get(field);
    if (value === undefined) return 0;
    if (!mayOverflow) checkRange(field, value);
    this.#values[field.slot] = undefined;
    this.size--;
    return value;
  }

  /** Takes out the fields that were added last, until `size` are left. It undoes reading, not resolving. */
  truncate(size: number): void {
    while (this.size > size) this.take(this.#added.pop()!, true);
  }

  entries(): [DateTimeField, number][] {
    return [...new Set(this.#added)].filter((field) => this.has(field)).map((field) => [field, this.get(field)!]);
  }
}

export function checkRange(field: DateTimeField, value: number, max: number = field.max): void {
  if (value >= field.min && value <= max) return;
  throw new Unresolvable('INVALID_FIELD', `Expected ${field.name} from ${field.min} to ${max}, found ${value}`);
}

export function checkAgrees(name: string, found: number | undefined, implied: number): void {
  if (found === undefined || found === implied) return;
  throw new Unresolvable('CONFLICTING_FIELDS', `Found ${name} ${found}, but the other fields make it ${implied}`);
}
