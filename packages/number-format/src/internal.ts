// For the other @x packages, which pin this one's exact version. No promise covers these names.

// Formatting in two stages: a compiler can run the first, and ship its JSON with the second alone.
export { resolveNumberSpec } from './spec/resolve.js';
export { bindNumberFormatter } from './write/formatter.js';
export type { NumberSpec, RareMember, ShortSpec } from './spec/model.js';

// The two halves of the second stage. Where no currency is chosen at run time, a compiler can run the first of them too.
export { toJavaWriterSpec, toWriterSpec } from './spec/affixes.js';
export { bindAnyWriter, bindFixedWriter, bindPlainWriter, isPlainLayout } from './write/formatter.js';

// Plural categories, in the same two stages or in one call, which can also ask the host.
export { pluralSelector, resolvePluralRules } from './plural/resolve.js';
export { bindPluralRules } from './plural/evaluate.js';

// What ICU has and Java lacks: number skeletons, and amounts with a currency's name.
export { bindSkeleton } from './skeleton/bind.js';
export { bindMoney } from './icu/money.js';

// Exact decimal digits, for formats that lay a number out themselves.
export { DecimalDigits, type ShownNumber } from './digits/digits.js';
export { scaledDigits, shifted } from './digits/multiply.js';
export { ROUNDING } from './digits/rounding-rules.js';

// A form's field lays what a compiled catalog's formats show over a locale's data.
export { readNumbers } from './data/read-numbers.js';
export { stockPatternOf } from './spec/to-pattern.js';
