/** A `zones` record, or the host, as formats read it. */
export interface ZoneTexts {
  /** A zone's name: `''` where it has none of that width and kind, and `undefined` where the zone is unknown. */
  readonly nameOf?: (id: string, width: string, kind: string) => string | undefined;
  /** The zones that `nameOf` knows. Some may be metazones. */
  readonly ids?: readonly string[];
  /** How nine hours east and nine hours west of Greenwich are written, in ASCII digits: `GMT+09:00` or `UTC−9.00`. */
  readonly offsets: readonly string[];
  /** Stands for the offset zero. Without it, zero is written like any other. */
  readonly zero?: string;
}

interface StoredZones {
  readonly names: Partial<Record<string, Partial<Record<string, Partial<Record<string, string>>>>>>;
  readonly metazones?: Partial<Record<string, string>>;
  readonly gmtFormat?: string;
  readonly gmtZeroFormat?: string;
  readonly hourFormat?: string;
}

export function openZones(zones: StoredZones): ZoneTexts {
  const { names, metazones, gmtFormat = 'GMT{0}', gmtZeroFormat = 'GMT', hourFormat = '+HH:mm;-HH:mm' } = zones;
  const [east = '', west = east] = hourFormat.replace(/HH/g, '09').replace(/H/g, '9').replace(/mm/g, '00').split(';');
  return {
    nameOf(id, width, kind) {
      const metazone = metazones?.[id];
      if (!names[id] && metazone === undefined) return undefined;
      return names[id]?.[width]?.[kind] ?? names[metazone!]?.[width]?.[kind] ?? '';
    },
    ids: Object.keys({ ...names, ...metazones }),
    offsets: [east, west].map((hours) => gmtFormat.replace('{0}', hours)),
    zero: gmtZeroFormat,
  };
}
