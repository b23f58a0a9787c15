/** `square-meter` is `SINGLE`, `meter-per-second` is `COMPOUND` and `foot-and-inch` is `MIXED`. */
export const Complexity = { SINGLE: 'SINGLE', COMPOUND: 'COMPOUND', MIXED: 'MIXED' } as const;

export type Complexity = keyof typeof Complexity;
