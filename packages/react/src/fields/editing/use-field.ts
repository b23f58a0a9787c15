import { checkFunction, checkString, checkType } from '@x/base';
import { useCallback, useEffect, useId, useState } from 'react';
import type { FieldInputProps, FieldValueOptions, FormField } from '../field.js';
import { type Notation, readText } from '../notation/notation.js';
import {
  afterLeaving,
  afterRender,
  afterTyping,
  afterWaiting,
  type Draft,
  isNews,
  isSame,
  isWaiting,
  startEditing,
  withoutDraft,
} from './editing.js';
import { describeAsBrowser, hasFocus, isInput, useFormReset, useInput, useLeaving, useValidity } from './use-form.js';
import { useStable } from './use-stable.js';

/** How long a field that was left waits for its owner's next answer, before it takes silence for one. */
const PATIENCE_MS = 500;

/** A text field that holds a number or a date. It never rewrites what is being typed. */
export function useField<Value extends number | Date>(
  notation: Notation<Value>,
  options: FieldValueOptions<Value>,
): FormField<Value> {
  checkValueOptions(options, notation);
  const { defaultValue = null, name } = options;
  const isControlled = options.value !== undefined;
  const [ownValue, setOwnValue] = useState(defaultValue);
  const value = isControlled ? options.value : ownValue;
  const id = useId();
  const [input, setInput] = useInput(id);

  const [stored, setEditing] = useState(() => startEditing(value));
  const editing = afterRender(stored, value);
  if (editing !== stored) setEditing(editing);
  const { draft } = editing;

  const send = (next: Value | null): void => {
    setOwnValue(next);
    if (isNews(editing, next)) options.onChange?.(next);
  };
  const type = (text: string, phase: Draft<Value>['phase']): void => {
    const typed = readText(text, notation);
    setEditing((before) => afterTyping(before, { text, phase, value: typed.value, isReadable: !typed.error }));
    send(typed.value);
  };
  const onChange: FieldInputProps['onChange'] = ({ target }) => {
    if (isInput(target)) setInput(target);
    type(target.value, isInput(target) && !hasFocus(target) ? 'filled' : 'typing');
  };
  const leave = useCallback(() => setEditing(afterLeaving), []);
  // As in React's own inputs, a value that the parent holds is the parent's to reset, unless it names a default.
  const resetsOwner = isControlled && options.defaultValue !== undefined;
  const reset = useStable(() => {
    setEditing(withoutDraft);
    if (resetsOwner || !isControlled) send(defaultValue);
  });

  // With another locale or other options, a text may say another value. Then the value is written anew, or else the text
  // is read anew.
  const reading = draft && readText(draft.text, notation);
  useEffect(() => {
    if (!draft || isSame(reading!.value, draft.value)) return;
    type(draft.value === null ? draft.text : notation.show(draft.value), draft.phase);
  });

  const awaited = isWaiting(editing) ? editing.unanswered : undefined;
  useEffect(() => {
    if (!awaited) return;
    const timer = setTimeout(() => setEditing(afterWaiting), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [awaited]);

  const fault = reading?.error;
  // An empty message would make the input valid.
  useValidity(input, input && fault && (options.describeError?.(fault) || describeAsBrowser(input, fault.example)));
  useLeaving(input, leave);
  useFormReset(input, resetsOwner ? id : undefined, reset);

  const isLeft = draft?.phase === 'left';
  const error = isLeft || !reading?.isPartial ? fault : undefined;
  const shown = draft ? draft.value : value;
  const isTextKept = draft && !(isLeft && draft.isReadable);
  const written = (write: (value: Value) => string): string => (shown === null ? '' : write(shown));
  return {
    value,
    error,
    example: notation.example,
    reset,
    inputProps: {
      value: isTextKept ? draft.text : written(notation.show),
      onChange,
      onBlur: leave,
      'aria-invalid': error !== undefined,
      ...((resetsOwner || input) && { 'data-field': id }),
    },
    hiddenInputProps: { type: 'hidden', name, value: written(notation.submit) },
  };
}

function checkValueOptions<Value>(options: FieldValueOptions<Value>, { expected, isValue }: Notation<Value>): void {
  for (const name of ['value', 'defaultValue'] as const) {
    const value = options[name];
    checkType(value === undefined || value === null || isValue(value), name, `${expected} or null`, value);
  }
  for (const name of ['onChange', 'describeError'] as const) {
    if (options[name] !== undefined) checkFunction(name, options[name]);
  }
  if (options.name !== undefined) checkString('name', options.name);
}
