// A compiled catalog stores resolved formats, and no locale data. What they show of it is laid over the data that a field
// would have without them, so that it writes as the messages around it do.
import { type CompiledCatalog, findOrigin } from '@x/catalog-runtime/internal';
import { defineDomain, type LocaleData, type LocaleOptions, resolveTag } from '@x/locale';
import { mergeWithParents } from '@x/locale/internal';
import type { AnyMessages } from '../../message-props.js';

/** Where the messages of a provider have their formats from. */
export interface CatalogSource {
  readonly tag: string;
  readonly catalog: Partial<CompiledCatalog>;
  /** What `load` was given. */
  readonly data: LocaleData | undefined;
}

/** A field with its own `data` follows that alone, and one in another locale takes nothing that is built in. */
export function sourceOf(messages: AnyMessages | undefined, { locale, data }: LocaleOptions): CatalogSource {
  const tag = resolveTag(locale);
  const origin = data === undefined ? findOrigin(messages) : undefined;
  if (!origin) return { tag, catalog: {}, data };
  const catalog = tag === resolveTag(messages!.locale) ? (origin.content as CompiledCatalog) : {};
  return { tag, catalog, data: origin.options.data };
}

export function builtInData<Data>({ catalog }: CatalogSource, domain: string): Data | undefined {
  const { fieldRecords = [], records = [] } = catalog;
  const record = [...fieldRecords, ...records].find((each) => each.domain === domain);
  return record && (mergeWithParents(record) as Data);
}

/** A stored format, with what its key says. */
export interface Format<Spec> {
  readonly syntax: string;
  readonly type: string;
  readonly style: string;
  readonly spec: Spec;
}

export function listFormats<Spec>(table: Readonly<Record<string, Spec>> = {}): Format<Spec>[] {
  return Object.entries(table).map(([key, spec]) => {
    const [syntax = '', type = '', ...style] = key.split(',');
    return { syntax, type, style: style.join().trim().toLowerCase(), spec };
  });
}

/** The `data` option that gives `own` for one domain. It is no `LocaleData`, which would bring the code that finds and checks records. */
export function withDomain({ tag, data }: CatalogSource, domain: string, own: object): LocaleData {
  const read = (asked: string, askedTag: string): unknown =>
    asked === domain && askedTag === tag ? own : defineDomain(asked, () => null)(askedTag, data);
  return { read } as LocaleData;
}

/** `changes` laid over `base` at every depth. The host's data lists no keys until they are read, so it is inherited. */
export function overlay<Data extends object>(base: Data, changes: object): Data {
  const members = Object.entries(changes).map(([key, change]: [string, unknown]) => {
    const under = (base as Record<string, unknown>)[key];
    return [key, isTable(change) && isTable(under) ? overlay(under, change) : change];
  });
  return Object.setPrototypeOf({ ...base, ...Object.fromEntries(members) }, base) as Data;
}

function isTable(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
