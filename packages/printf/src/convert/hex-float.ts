const FRACTION_BITS = 52;
const FRACTION_DIGITS = 13;
const MIN_EXPONENT = -1022;

export function doubleBits(value: number): bigint {
  return new BigUint64Array(Float64Array.of(value).buffer)[0]!;
}

/** A finite double that is not negative, rounded half even, with no zeros to fill the precision: 3 is `['1.8', 1]`. */
export function hexFloat(value: number, precision: number | undefined): [digits: string, exponent: number] {
  const bits = doubleBits(value);
  const biased = Number(bits >> BigInt(FRACTION_BITS));
  let significand = Number(BigInt.asUintN(FRACTION_BITS, bits)) + (biased ? 2 ** FRACTION_BITS : 0);
  let exponent = value ? Math.max(biased - 1023, MIN_EXPONENT) : 0;
  // Java quirk: a precision of 0 is 1.
  const count = precision === undefined ? undefined : precision || 1;

  if (value && count && count < FRACTION_DIGITS) {
    // Java quirk: a subnormal is normalized only when it is to be rounded.
    while (significand < 2 ** FRACTION_BITS) {
      significand *= 2;
      exponent--;
    }
    const unit = 16 ** (FRACTION_DIGITS - count);
    const kept = Math.floor(significand / unit);
    const dropped = significand % unit;
    const roundsUp = dropped > unit / 2 || (dropped === unit / 2 && kept % 2 === 1);
    significand = (roundsUp ? kept + 1 : kept) * unit;
    if (significand === 2 ** (FRACTION_BITS + 1)) {
      significand /= 2;
      exponent++;
    }
  }
  const digits = significand.toString(16).padStart(FRACTION_DIGITS + 1, '0');
  const fraction = digits.slice(1).replace(/0+$/, '');
  return [`${digits[0]}.${fraction || 0}`, exponent];
}
