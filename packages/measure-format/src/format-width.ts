/** `3 hours`, `3 hr` or `3h`. `NUMERIC` writes a duration as `3:05`, and anything else as `NARROW` does. */
export const FormatWidth = { WIDE: 'WIDE', SHORT: 'SHORT', NARROW: 'NARROW', NUMERIC: 'NUMERIC' } as const;

export type FormatWidth = keyof typeof FormatWidth;
