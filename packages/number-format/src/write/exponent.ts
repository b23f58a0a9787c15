import { digitShaper, emitField } from '@x/base';
import type { Writer } from '@x/format';
import type { ShownNumber } from '../digits/digits.js';
import type { WriterSpec } from '../spec/model.js';

/** What follows the mantissa, for `bindWriter`. A layout with no exponent gives `undefined`. */
export function bindExponent({ layout, symbols }: WriterSpec): Writer<ShownNumber> | undefined {
  if (layout.minimumExponentDigits === 0) return undefined;
  const shape = digitShaper(symbols.digits);
  return ({ exponent = 0 }, sink) => {
    emitField(sink, 'exponentSeparator', symbols.exponent);
    if (exponent < 0) emitField(sink, 'exponentMinusSign', symbols.minus);
    emitField(sink, 'exponentInteger', shape(`${Math.abs(exponent)}`.padStart(layout.minimumExponentDigits, '0')));
  };
}
