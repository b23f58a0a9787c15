import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';

/** Calls a hook or a component during a render, as it must be. */
export const inComponent =
  (hook) =>
  (...args) =>
    renderToStaticMarkup(createElement(() => void hook(...args)));

/** What a hook gives in its first render. `wrap` puts a provider around it. */
export function resultOf(hook, wrap = (child) => child) {
  let result;
  renderToStaticMarkup(wrap(createElement(() => void (result = hook()))));
  return result;
}
