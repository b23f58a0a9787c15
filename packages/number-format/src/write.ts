import { digitShaper } from '@x/base';
import type { Writer } from '@x/format';
import { writeField } from '@x/format/internal';
import { bindSymbols, type Bound, type NumberSpec } from './bind.js';
import type { ShownNumber } from './digits/show.js';

/** The one writer behind every string, part and span. Its fields have Intl's part names. */
export function bindWriter(
  spec: NumberSpec,
  [affixes, decimal, group]: Bound = bindSymbols(spec),
): Writer<ShownNumber> {
  const { layout, symbols } = spec;
  const { groupingSize, minimumExponentDigits } = layout;
  const step = layout.outerGroupingSize || groupingSize;
  const shape = digitShaper(symbols.digits);

  return ({ negative, integer, fraction, exponent = 0, special }, sink) => {
    const field = (type: string, text: string): void =>
      type === 'literal' ? sink.text(text) : writeField(sink, type, text);
    const affix = (side: number): void =>
      affixes[negative ? side + 2 : side]!.forEach(({ type, value }) => field(type, value));

    if (special === 'nan') return field(special, symbols.nan);
    affix(0);
    if (special) {
      field(special, symbols[special]);
    } else {
      sink.open('integer');
      let start = 0;
      const lastGroup = integer.length - groupingSize;
      if (groupingSize && !minimumExponentDigits && lastGroup > 0) {
        for (let end = lastGroup % step || step; end <= lastGroup; end += step) {
          sink.text(shape(integer.slice(start, (start = end))));
          field('group', group);
        }
      }
      sink.text(shape(integer.slice(start)));
      sink.close();
      if (fraction || layout.decimalAlwaysShown) field('decimal', decimal);
      field('fraction', shape(fraction));
      if (minimumExponentDigits) {
        field('exponentSeparator', symbols.exponent);
        if (exponent < 0) field('exponentMinusSign', symbols.minus);
        field('exponentInteger', shape(`${Math.abs(exponent)}`.padStart(minimumExponentDigits, '0')));
      }
    }
    affix(1);
  };
}
