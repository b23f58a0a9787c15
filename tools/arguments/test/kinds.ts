// What a parameter takes: one good value, and values that it must refuse.
import { FieldPosition, ParsePosition } from '@x/format';
import { LocaleData } from '@x/locale';

/** One value of every sort that a caller may pass by mistake. */
export const SAMPLES = {
  undefined: undefined,
  null: null,
  boolean: true,
  integer: 1,
  fraction: 1.5,
  NaN: NaN,
  bigint: 1n,
  string: '?',
  symbol: Symbol('?'),
  function: () => {},
  object: {},
  bareObject: Object.create(null) as object,
  array: [],
  invalidDate: new Date(NaN),
};
type Sort = keyof typeof SAMPLES;

export interface Kind {
  readonly good: () => unknown;
  readonly bad: Readonly<Record<string, unknown>>;
  /** What the error may call the parameter, besides its declared name. */
  readonly alias?: string;
  /** For an object of options. */
  readonly members?: Readonly<Record<string, Kind>>;
}

/** Refuses every sample but those of the sorts `taken`. */
export function made(good: () => unknown, ...taken: Sort[]): Kind {
  return taking({ good, bad: SAMPLES }, ...taken);
}

export const just = (good: unknown, ...taken: Sort[]) => made(() => good, ...taken);

export function taking(kind: Kind, ...taken: Sort[]): Kind {
  return {
    ...kind,
    bad: Object.fromEntries(Object.entries(kind.bad).filter(([sort]) => !taken.includes(sort as Sort))),
  };
}

export const refusing = (kind: Kind, bad: Kind['bad']): Kind => ({ ...kind, bad: { ...kind.bad, ...bad } });
export const called = (alias: string, kind: Kind): Kind => ({ ...kind, alias });
export const optional = (kind: Kind) => taking(kind, 'undefined');
export const nullable = (kind: Kind) => taking(kind, 'null');

export const OBJECTS: Sort[] = ['object', 'bareObject', 'array', 'invalidDate', 'function'];

export const anything = (good: unknown): Kind => ({ good: () => good, bad: {} });
export const string = (good: string) => just(good, 'string');
export const integer = (good: number) => just(good, 'integer');
export const double = (good: number) => just(good, 'integer', 'fraction', 'NaN');
export const boolean = just(false, 'boolean');
export const numeric = just(1, 'integer', 'fraction', 'NaN', 'bigint');
export const date = refusing(just(new Date(0), 'integer', 'fraction', 'bigint'), { infinity: Infinity });
export const locale = string('de');
export const timeZone = just('UTC');
export const parsePosition = optional(made(() => new ParsePosition(0)));
export const fieldPosition = optional(made(() => new FieldPosition(0)));

/** An array of `item`s. */
export function list(item: Kind, length = 1): Kind {
  const filled = (count: number) => Array.from({ length: count }, item.good);
  const bad = Object.entries(item.bad).map(([sort, value]) => [`[${sort}]`, [value, ...filled(length - 1)]] as const);
  return refusing(
    made(() => filled(length), 'array'),
    Object.fromEntries(bad),
  );
}

/** An optional object, each of whose members is optional. Only those in `given` are in the good value. */
export function options(members: Record<string, Kind>, given: object = {}): Kind {
  return { ...made(() => given, 'undefined', ...OBJECTS), members };
}

export const localeOptions = { locale, data: made(() => new LocaleData()) };
