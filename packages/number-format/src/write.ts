import type { Sink, Writer } from '@x/format';
import { digitShaper, writeField } from '@x/format/internal';
import { bindSymbols, type NumberSpec } from './bind.js';
import { checkDigitCount } from './digits/digits.js';
import type { ShownNumber } from './digits/show.js';
import type { Affix } from './pattern/model.js';

/** The one writer behind every string, part and span. Its fields have Intl's part names. */
export function bindWriter(spec: NumberSpec): Writer<ShownNumber> {
  const { layout, symbols } = spec;
  const { prefixes, suffixes, decimal, group } = bindSymbols(spec);
  const { groupingSize, outerGroupingSize } = layout;
  const shape = digitShaper(symbols.digits);
  const grouped = layout.groupingUsed && groupingSize > 0 && !layout.minimumExponentDigits;

  return ({ negative, integer, fraction, exponent, special }, sink) => {
    if (special === 'nan') return writeField(sink, special, symbols.nan);
    writeAffix(prefixes[+negative]!, sink);
    if (special) {
      writeField(sink, special, symbols.infinity);
    } else {
      sink.open('integer');
      let start = 0;
      const lastGroup = integer.length - groupingSize;
      if (grouped && lastGroup >= layout.minimumGroupingDigits) {
        for (let end = ((lastGroup - 1) % outerGroupingSize) + 1; end <= lastGroup; end += outerGroupingSize) {
          sink.text(shape(integer.slice(start, end)));
          writeField(sink, 'group', group);
          start = end;
        }
      }
      sink.text(shape(integer.slice(start)));
      sink.close();
      if (fraction || layout.decimalSeparatorAlwaysShown) writeField(sink, 'decimal', decimal);
      writeField(sink, 'fraction', shape(fraction));
      if (exponent !== undefined) {
        checkDigitCount(layout.minimumExponentDigits);
        writeField(sink, 'exponentSeparator', symbols.exponent);
        if (exponent < 0) writeField(sink, 'exponentMinusSign', symbols.minus);
        writeField(sink, 'exponentInteger', shape(`${Math.abs(exponent)}`.padStart(layout.minimumExponentDigits, '0')));
      }
    }
    writeAffix(suffixes[+negative]!, sink);
  };
}

export function writeAffix(affix: Affix, sink: Sink): void {
  for (const { type, value } of affix) {
    if (type === 'literal') sink.text(value);
    else writeField(sink, type, value);
  }
}
