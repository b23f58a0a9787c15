import { checkFunction, checkType } from '@x/base';
import type { ParseError } from '@x/format';
import { useState } from 'react';

/** As with an `<input>`, give `value` and `onChange` to hold the value yourself, or else `defaultValue`. */
export interface FieldValueOptions<Value> {
  readonly value?: Value | null | undefined;
  readonly defaultValue?: Value | null | undefined;
  /** Called when typing changes the value. */
  readonly onChange?: ((value: Value | null) => void) | undefined;
}

export interface Field<Value> {
  /** It is `null` while the text is empty or cannot be read. */
  readonly value: Value | null;
  /** Why the text cannot be read. Text that more typing could complete has none until the field is left. */
  readonly error: ParseError | undefined;
  /** Spread these on an `<input>`. */
  readonly inputProps: FieldInputProps;
}

export interface FieldInputProps {
  readonly value: string;
  readonly onChange: (event: { readonly target: { readonly value: string } }) => void;
  readonly onBlur: () => void;
  readonly 'aria-invalid': boolean;
  readonly inputMode?: 'decimal' | 'numeric';
}

/** How a field writes and reads its value. */
export interface Notation<Value> {
  /** Changes when the same text may mean another value. */
  readonly key: string;
  /** What a value is, as an error says it. */
  readonly kind: string;
  readonly isValue: (value: unknown) => boolean;
  readonly format: (value: Value) => string;
  readonly parser: {
    readonly tryParse: (text: string) => { ok: true; value: Value } | { ok: false; error: ParseError };
    readonly isPartial: (text: string) => boolean;
  };
}

/** What the user typed, for as long as it is shown in place of the formatted value. */
interface Draft<Value> {
  readonly text: string;
  readonly value: Value | null;
  readonly error: ParseError | undefined;
  readonly showsError: boolean;
  readonly notationKey: string;
}

/** A text field that holds a number or a date. It never rewrites what is being typed. */
export function useField<Value extends number | Date>(
  notation: Notation<Value>,
  options: FieldValueOptions<Value>,
): Field<Value> {
  checkValueOptions(options, notation);
  const [ownValue, setOwnValue] = useState(options.defaultValue ?? null);
  const value = options.value === undefined ? ownValue : options.value;
  const [draft, setDraft] = useState<Draft<Value>>();

  const [previousValue, setPreviousValue] = useState(value);
  if (!isSame(value, previousValue)) {
    setPreviousValue(value);
    const isSetFromOutside = draft && !isSame(value, draft.value);
    if (isSetFromOutside) setDraft(undefined);
  }
  // In another locale a value is written anew. Text that has none stays, or it would be lost.
  if (draft && draft.value !== null && draft.notationKey !== notation.key) setDraft(undefined);

  const onChange: FieldInputProps['onChange'] = ({ target }) => {
    const typed = readDraft(target.value, notation);
    setDraft(typed);
    setOwnValue(typed.value);
    if (!isSame(typed.value, value)) options.onChange?.(typed.value);
  };
  const onBlur = (): void => {
    if (draft?.error) setDraft({ ...draft, showsError: true });
    else if (draft && survivesFormatting(draft.value, notation)) setDraft(undefined);
  };

  const error = draft?.showsError ? draft.error : undefined;
  const text = draft?.text ?? (value === null ? '' : notation.format(value));
  return { value, error, inputProps: { value: text, onChange, onBlur, 'aria-invalid': error !== undefined } };
}

function checkValueOptions<Value>(options: FieldValueOptions<Value>, { kind, isValue }: Notation<Value>): void {
  for (const name of ['value', 'defaultValue'] as const) {
    const value = options[name];
    checkType(value === undefined || value === null || isValue(value), name, `${kind} or null`, value);
  }
  if (options.onChange !== undefined) checkFunction('onChange', options.onChange);
}

function readDraft<Value>(text: string, { key, parser }: Notation<Value>): Draft<Value> {
  const empty = { text, value: null, error: undefined, showsError: false, notationKey: key };
  if (text.trim() === '') return empty;
  const result = parser.tryParse(text);
  if (result.ok) return { ...empty, value: result.value };
  return { ...empty, error: result.error, showsError: !parser.isPartial(text) };
}

/** A field that showed 1.24 and held 1.239 would mislead, so such a text stays as it was typed. */
function survivesFormatting<Value extends number | Date>(value: Value | null, notation: Notation<Value>): boolean {
  return value === null || isSame(value, readDraft(notation.format(value), notation).value);
}

function isSame(a: number | Date | null, b: number | Date | null): boolean {
  return Object.is(a?.valueOf(), b?.valueOf());
}
