/** An error of a built-in class, with the stable `code` that every x-text error has. */
export function coded<Base extends Error>(error: Base, code: string): Base & { readonly code: string } {
  return Object.assign(error, { code });
}
