// Plural rules are @x/number-format's. These names remain only until their last imports are gone.
export type CategoryOf = never;
export type PluralRules = never;
export const compileConditions: undefined = undefined;
export const openPlurals = (data: unknown): unknown => data;
