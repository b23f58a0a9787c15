/** One width of a zone's names: `PST`, `PDT` and `PT`. A name that is absent is written as an offset from GMT. */
export interface ZoneNameSet {
  readonly standard?: string;
  readonly daylight?: string;
  readonly generic?: string;
}

export type ZoneNameKind = keyof ZoneNameSet;

export interface ZoneNames {
  readonly short?: ZoneNameSet;
  readonly long?: ZoneNameSet;
}

/**
 * The `data` of a record in the `zones` domain. As in Java, a zone has today's names at every date. A zone that is in
 * neither `names` nor `metazones` gets its names from the host.
 */
export interface ZonesData {
  /** By zone id or by metazone. A zone's own names win over those of its metazone, one by one. */
  readonly names: Readonly<Record<string, ZoneNames>>;
  /**
   * The metazone of each zone id, aliases included: `"Europe/Berlin": "Europe_Central"`. Any key of `names` can serve
   * as one, and `""` marks a zone that has none.
   */
  readonly metazones?: Readonly<Record<string, string>>;
  /** Wraps an offset that stands for a name. The default is `GMT{0}`. */
  readonly gmtFormat?: string;
  /** Stands for the offset zero. The default is `GMT`; with `""` it is written like any other. */
  readonly gmtZeroFormat?: string;
  /** The offset, east and then west of Greenwich. The default is `+HH:mm;-HH:mm`. */
  readonly hourFormat?: string;
}
