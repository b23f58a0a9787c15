import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';

/** Calls a hook or a component during a render, as it must be. */
export const inComponent =
  (hook) =>
  (...args) =>
    renderToStaticMarkup(createElement(() => void hook(...args)));
