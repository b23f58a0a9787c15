/**
 * Faults that stand, as `row slot: sample`. Each lies in a function whose size budget has no room for the check, and
 * docs/errors.md owns up to them.
 */
export const GAPS: readonly RegExp[] = [
  /^createFormatFunction /,
  /^(compile|load|parse)(Icu)?Message options(\.types|\.tags)?: /,
  /^create(Number|Compact)\w+ options\.(style|currency|roundingMode|fractionDigits): (bigint|symbol|bareObject)$/,
];
