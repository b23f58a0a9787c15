// An application can hold two copies of a package, and `instanceof` knows only its own.
import { wrongType } from './arguments.js';
import { typeError } from './errors.js';

interface Class<Instance> {
  readonly prototype: Instance;
  [Symbol.hasInstance](value: unknown): boolean;
}

/** Whether `value` is no instance of `own`, but of a class of the same name, or of a subclass of one. */
export function isOtherCopy(value: unknown, own: Class<object>): boolean {
  if (typeof value !== 'object' || value === null || value instanceof own) return false;
  const name = classNameOf(own.prototype);
  for (let above = prototypeOf(value); above; above = prototypeOf(above)) {
    if (classNameOf(above) === name) return true;
  }
  return false;
}

/** For a value that would otherwise be taken for something else. */
export function refuseOtherCopy(name: string, value: unknown, own: Class<object>): void {
  if (!isOtherCopy(value, own)) return;
  throw typeError(
    `${name} is the ${classNameOf(own.prototype)} of another copy of the package: there are two copies. ` +
      'Install one version of all the x-text packages, and dedupe',
    'TWO_COPIES',
  );
}

/** `expected` is for the error: "a Currency". */
export function checkInstance<Instance extends object>(
  name: string,
  value: unknown,
  own: Class<Instance>,
  expected: string,
): asserts value is Instance {
  if (value instanceof own) return;
  refuseOtherCopy(name, value, own);
  throw wrongType(name, expected, value);
}

/** A minifier renames classes, so those whose values travel state their name as `Symbol.toStringTag`. */
function classNameOf(prototype: object): string | undefined {
  const { [Symbol.toStringTag]: tag, constructor } = prototype as { [Symbol.toStringTag]?: string };
  return Object.hasOwn(prototype, Symbol.toStringTag) ? tag : constructor?.name;
}

function prototypeOf(value: object): object | null {
  return Object.getPrototypeOf(value) as object | null;
}
