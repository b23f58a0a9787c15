// A field's part in its form. It learns its input from the first change, and so leaves `ref` to the application.
import { useEffect, useState } from 'react';

export function isInput(target: unknown): target is HTMLInputElement {
  return typeof (target as Partial<HTMLInputElement> | null)?.setCustomValidity === 'function';
}

export function hasFocus(input: HTMLInputElement): boolean {
  return (input.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement === input;
}

/** The input, and how to make it known. If it leaves the page, its successor is the one whose `data-field` is `id`. */
export function useInput(id: string): [HTMLInputElement | undefined, (input: HTMLInputElement) => void] {
  const [input, setInput] = useState<HTMLInputElement>();
  useEffect(() => {
    const successor = input && !input.isConnected && findInput(input.ownerDocument, id);
    if (successor) setInput(successor);
  });
  return [input, setInput];
}

function findInput(page: Document | undefined, id: string | undefined): HTMLInputElement | undefined {
  const found = page?.querySelector(`[data-field="${id}"]`);
  return isInput(found) ? found : undefined;
}

/** Stops the form's submit while there is a `problem`. Otherwise the input's validity is the application's. */
export function useValidity(input: HTMLInputElement | undefined, problem: string | undefined): void {
  useEffect(() => {
    if (!input || problem === undefined) return;
    input.setCustomValidity(problem);
    return () => input.setCustomValidity('');
  }, [input, problem]);
}

/** What the browser says of a text in the wrong format, in its own language, and an example of the right one. */
export function describeAsBrowser(input: HTMLInputElement, example: string): string {
  const mismatch = Object.assign(input.ownerDocument.createElement('input'), { pattern: 'a', value: 'b' });
  return `${mismatch.validationMessage} (${example})`;
}

/** Enter leaves the field as a blur does, and before the form is submitted. */
export function useLeaving(input: HTMLInputElement | undefined, leave: () => void): void {
  useEffect(() => {
    if (!input) return;
    const onKeyDown = ({ key, isComposing }: KeyboardEvent): void => {
      if (key === 'Enter' && !isComposing) leave();
    };
    input.addEventListener('keydown', onKeyDown);
    // The application's own `onBlur` may have replaced that of `inputProps`.
    input.addEventListener('blur', leave);
    return () => {
      input.removeEventListener('keydown', onKeyDown);
      input.removeEventListener('blur', leave);
    };
  }, [input, leave]);
}

/** Until the first change, the input is the one whose `data-field` is `id`, if there is an `id`. */
export function useFormReset(input: HTMLInputElement | undefined, id: string | undefined, reset: () => void): void {
  useEffect(() => {
    // React also runs where there is no DOM.
    const page = id === undefined ? undefined : (globalThis as { document?: Document }).document;
    // At the root, the application's handlers have had their chance to cancel the reset.
    const root = input?.getRootNode() ?? page;
    if (!root) return;
    const onReset = ({ target, defaultPrevented }: Event): void => {
      const own = input ?? findInput(page, id);
      if (target === own?.form && !defaultPrevented) reset();
    };
    root.addEventListener('reset', onReset);
    return () => root.removeEventListener('reset', onReset);
  }, [input, id, reset]);
}
