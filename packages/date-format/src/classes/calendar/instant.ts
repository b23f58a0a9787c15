/** What `Calendar.toInstant` gives. Every format takes it, and so does `Temporal.Instant.from`. */
export interface CalendarInstant {
  readonly epochMilliseconds: number;
  readonly epochNanoseconds: bigint;
  toEpochMilli(): number;
  getEpochSecond(): number;
  /** ISO 8601 in UTC, with a fraction only where there is one: `2025-04-30T07:30:00Z`. */
  toString(): string;
  toJSON(): string;
}

export function instantAt(millis: number): CalendarInstant {
  const toString = (): string => new Date(millis).toISOString().replace('.000Z', 'Z');
  const fields = { epochMilliseconds: millis, epochNanoseconds: BigInt(millis) * 1_000_000n };
  // The methods are not enumerable, so that two results for one instant compare as equal.
  return Object.defineProperties(fields, {
    toEpochMilli: { value: () => millis },
    getEpochSecond: { value: () => Math.floor(millis / 1000) },
    toString: { value: toString },
    toJSON: { value: toString },
  }) as CalendarInstant;
}
