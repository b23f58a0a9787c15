/** Finds the message of a key, and binds it once. */
export function lazyBinder<Stored, Bound>(
  messages: ReadonlyMap<string, Stored>,
  bind: (message: Stored) => Bound,
  otherwise: (key: string) => Bound,
): (key: string) => Bound {
  const bound = new Map<string, Bound>();
  return (key) => {
    const known = bound.get(key);
    if (known) return known;
    const message = messages.get(key);
    if (message === undefined) return otherwise(key);
    const made = bind(message);
    bound.set(key, made);
    return made;
  };
}
