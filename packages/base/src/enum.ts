import { checkConstant } from './arguments.js';

/** What every Java enum has. Neither method is enumerable, so iterating the object gives its constants alone. */
export interface EnumMethods<Constant> {
  /** The constants in Java's order, in a new array. */
  values(): Constant[];
  /** The constant with exactly this name. */
  valueOf(name: string): Constant;
}

/** Gives an object of constants the methods of a Java enum, and freezes it. Mark each call as pure. */
export function enumOf<const Constants extends object>(
  constants: Constants,
): Constants & EnumMethods<Constants[keyof Constants]> {
  const values = (): unknown[] => Object.values(constants);
  const valueOf = (...args: [name?: string]): unknown => {
    // JavaScript itself calls valueOf, with no argument, to turn the object into text.
    if (args.length === 0) return constants;
    checkConstant('name', args[0], constants);
    return constants[args[0] as keyof Constants];
  };
  Object.defineProperties(constants, { values: { value: values }, valueOf: { value: valueOf } });
  return Object.freeze(constants) as Constants & EnumMethods<Constants[keyof Constants]>;
}
