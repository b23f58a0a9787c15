const MAX_KEY_LENGTH = 1_000;

let generation = 0;

/** Empties every {@link memoize} cache. Whatever changes process-wide data or defaults calls this. */
export function invalidateCaches(): void {
  generation++;
}

/**
 * Caches `compute` by its first argument, which must determine the result. The oldest entry leaves when there are
 * `capacity`, and very long keys are not kept, so the cache is bounded in bytes too.
 */
export function memoize<Value, Rest extends unknown[] = []>(
  compute: (key: string, ...rest: Rest) => Value,
  capacity = 256,
): (key: string, ...rest: Rest) => Value {
  const cache = new Map<string, Value>();
  let filledIn = generation;
  return (key, ...rest) => {
    if (filledIn !== generation) cache.clear();
    filledIn = generation;
    let value = cache.get(key);
    if (value === undefined) {
      value = compute(key, ...rest);
      if (key.length < MAX_KEY_LENGTH) cache.set(key, value);
      if (cache.size > capacity) cache.delete(cache.keys().next().value!);
    }
    return value;
  };
}
