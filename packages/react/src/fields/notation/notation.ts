import type { ParseError } from '@x/format';
import type { FieldError, FieldErrorKind } from '../field.js';

export type ParseResult<Value> = { ok: true; value: Value } | { ok: false; error: ParseError };

/** How a field writes and reads its value. */
export interface Notation<Value> {
  /** What a value is, as an error says it. */
  readonly expected: string;
  readonly isValue: (value: unknown) => boolean;
  /** For the user. It never rounds to another value. */
  readonly show: (value: Value) => string;
  /** For a server. */
  readonly submit: (value: Value) => string;
  readonly example: string;
  readonly tryParse: (text: string) => ParseResult<Value>;
  readonly isPartial: (text: string) => boolean;
  /** The kind of a fault that lies in what the text says, and not in its shape. */
  readonly kindOf: (error: ParseError) => FieldErrorKind | undefined;
}

export interface Reading<Value> {
  readonly value: Value | null;
  readonly error?: FieldError;
  /** More typing could end the error. */
  readonly isPartial?: boolean;
}

export function readText<Value>(text: string, notation: Notation<Value>): Reading<Value> {
  if (text.trim() === '') return { value: null };
  const result = notation.tryParse(text);
  if (result.ok) return { value: result.value };
  const isPartial = notation.isPartial(text);
  const kind = notation.kindOf(result.error) ?? (isPartial ? 'incomplete' : 'unreadable');
  return { value: null, error: Object.assign(result.error, { kind, example: notation.example }), isPartial };
}
