export type PluralCategory = 'zero' | 'one' | 'two' | 'few' | 'many' | 'other';

/** A text for each plural category. `other` stands in for those that are absent. */
export type PluralForms = { readonly other: string } & { readonly [Category in PluralCategory]?: string };

/**
 * The condition of each category but `other`, in the syntax of Unicode's UTS 35 without the samples:
 * `{ one: 'i = 1 and v = 0' }`.
 */
export type PluralConditions = { readonly [Category in Exclude<PluralCategory, 'other'>]?: string };

/** The data of a `plurals` record. For a kind that is absent, the host's Intl is asked. */
export interface PluralsData {
  readonly cardinal?: PluralConditions;
  readonly ordinal?: PluralConditions;
}
