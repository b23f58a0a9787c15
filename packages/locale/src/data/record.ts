/** One locale's data for one domain, as plain JSON. The package that reads a domain owns the type of its `data`. */
export interface LocaleRecord<Domain extends string = string, Data = object> {
  /** The version of this envelope and of the domain's `data`. */
  readonly schema: 1;
  /** `numbers`, `dates`, `units`, … */
  readonly domain: Domain;
  /** A language tag; `und` is the root locale. */
  readonly locale: string;
  /** Where the data comes from, such as `CLDR 48` or `OpenJDK 17.0.15`. */
  readonly source: string;
  /** With a parent, `data` holds only what differs: objects merge by key, `null` removes a key, the rest replaces. */
  readonly parent?: LocaleRecord<Domain>;
  readonly data: Data;
}

/** A record as a snapshot holds it: its parent may be the locale of an earlier record of its domain. */
export interface SnapshotRecord extends Omit<LocaleRecord, 'parent'> {
  readonly parent?: LocaleRecord | string;
}
