import type { Kind } from './kinds.js';

/** The parameters of one overload, in order, by their declared names. */
type Parameters = Readonly<Record<string, Kind>>;
type Table = Readonly<Record<string, Parameters | readonly Parameters[]>>;
type Callable = (...args: unknown[]) => unknown;

export interface Row {
  readonly name: string;
  readonly call: (args: unknown[]) => unknown;
  readonly parameters: Parameters;
}

/** A key may hold several names, with spaces between them, that take the same. An array holds overloads. */
function rowsOf(prefix: string, table: Table, call: (member: string, args: unknown[]) => unknown): Row[] {
  return Object.entries(table).flatMap(([members, overloads]) =>
    members.split(' ').flatMap((member) =>
      [overloads].flat().map((parameters) => ({
        name: prefix + member,
        call: (args: unknown[]) => call(member, args),
        parameters,
      })),
    ),
  );
}

const invoke = (target: object, member: string, args: unknown[]) =>
  (target as Record<string, Callable>)[member]!(...args);

export function functions(module: object, table: Table): Row[] {
  return rowsOf('', table, (member, args) => invoke(module, member, args));
}

/** `new` stands for the constructor. */
export function statics(owner: string, Class: object, table: Table): Row[] {
  return rowsOf(`${owner}.`, table, (member, args) =>
    member === 'new' ? Reflect.construct(Class as Callable, args) : invoke(Class, member, args),
  );
}

/** `owner` is the class that declares the methods. `call` stands for the object itself, where it is a function. */
export function methods(owner: string, create: () => object, table: Table): Row[] {
  return rowsOf(`${owner}#`, table, (member, args) =>
    member === 'call' ? (create() as Callable)(...args) : invoke(create(), member, args),
  );
}
