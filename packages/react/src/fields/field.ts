import type { ParseError } from '@x/format';

/** As with an `<input>`, give `value` and `onChange` to hold the value yourself, or else `defaultValue`. */
export interface FieldValueOptions<Value> {
  readonly value?: Value | null | undefined;
  /** The value at first, and after a reset. */
  readonly defaultValue?: Value | null | undefined;
  /** Called when typing or a reset changes the value. */
  readonly onChange?: ((value: Value | null) => void) | undefined;
  /** The name under which `hiddenInputProps` submits the value. */
  readonly name?: string | undefined;
  /** Your words for an error, which the browser shows when it stops a submit. The default is in the browser's language. */
  readonly describeError?: ((error: FieldError) => string) | undefined;
}

/** A value, and the input that it is typed in. */
export interface Field<Value> {
  /** The `value` option. A field that holds its own has `null` while the text is empty or cannot be read. */
  readonly value: Value | null;
  /** Why the text cannot be read. Text that more typing could complete has none until the field is left. */
  readonly error: ParseError | undefined;
  /** Spread these on an `<input>`. */
  readonly inputProps: FieldInputProps;
}

/** A field with all that a form needs of it. */
export interface FormField<Value> extends Field<Value> {
  readonly error: FieldError | undefined;
  /** A text that the field accepts, for a placeholder or a hint. */
  readonly example: string;
  /** Spread these on a second `<input>`, which submits the value as a server reads it: `1234.5`, `2025-03-05`. */
  readonly hiddenInputProps: HiddenInputProps;
  /** Drops what was typed and restores `defaultValue`, as the form's reset does. */
  readonly reset: () => void;
}

export interface FieldInputProps {
  readonly value: string;
  readonly onChange: (event: { readonly target: { readonly value: string } }) => void;
  readonly onBlur: () => void;
  readonly 'aria-invalid': boolean;
  readonly inputMode?: 'decimal' | 'numeric';
  readonly 'data-field'?: string;
}

export interface HiddenInputProps {
  readonly type: 'hidden';
  readonly name: string | undefined;
  /** Empty while the text is empty or cannot be read. */
  readonly value: string;
}

/** Its `message` is English, for developers. Word it for users by its `kind`. */
export interface FieldError extends ParseError {
  readonly kind: FieldErrorKind;
  /** A text that the field accepts. */
  readonly example: string;
}

/** `incomplete` text could be mended by more typing at its end, and `ambiguous` text has two readings. */
export type FieldErrorKind =
  'incomplete' | 'unreadable' | 'ambiguous' | 'notWhole' | 'tooManyDigits' | 'noSuchDate' | 'tooEarly' | 'tooLate';
