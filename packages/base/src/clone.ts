/**
 * The start of Java's `clone`: an object of the same class as `source`, with its public fields, for which only the
 * constructor of `base` has run. The caller copies the private state of `base`.
 */
export function cloneAs<Source extends object, Args extends unknown[]>(
  source: Source,
  base: abstract new (...args: Args) => unknown,
  ...args: Args
): Source {
  return Object.assign(Reflect.construct(base, args, source.constructor) as object, source);
}
