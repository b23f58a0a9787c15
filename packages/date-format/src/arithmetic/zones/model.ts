/** The immutable rules of a time zone. */
export interface Zone {
  /** As it was asked for. */
  readonly id: string;
  /** The host's canonical id, to pass to Intl. A fixed offset, UTC and GMT included, has none. */
  readonly hostId?: string | undefined;
  /** Milliseconds ahead of UTC by the tz database, as java.time has it. For java.util, see `utilOffset`. */
  readonly offsetAt: (millis: number) => number;
  /** Set where a caller gave the rules: the tz database then has no say. */
  readonly schedule?: { readonly rawOffset: number; readonly saving: number } | undefined;
  /** A skipped time moves on even by a `schedule`, so that a day whose midnight is skipped still has a start. */
  readonly movesOn?: boolean;
}
