import { digitShaper, emitField } from '@x/base';
import type { Writer } from '@x/format';
import type { ShownNumber } from '../digits/digits.js';
import type { ShortSpec } from '../spec/model.js';
import { writeAffix } from './parts.js';

/** The one writer behind every string, part and span. Its fields have Intl's part names. */
export function bindWriter({ layout, symbols }: ShortSpec, writeExponent?: Writer<ShownNumber>): Writer<ShownNumber> {
  const shape = digitShaper(symbols.digits);

  const writeDigits: Writer<ShownNumber> = (shown, sink) => {
    const { integer, fraction } = shown;
    sink.open('integer');
    // A mantissa has no groups.
    const groups = writeExponent ? [integer] : splitIntoGroups(integer, layout);
    groups.forEach((group, index) => {
      if (index > 0) emitField(sink, 'group', symbols.group);
      sink.text(shape(group));
    });
    sink.close();
    if (fraction || layout.decimalAlwaysShown) emitField(sink, 'decimal', symbols.decimal);
    // Java reports a place for the fraction even when it is empty.
    emitField(sink, 'fraction', shape(fraction));
    writeExponent?.(shown, sink);
  };

  return (shown, sink) => {
    // As in Java, NaN has no affixes.
    if (shown.special === 'nan') return emitField(sink, 'nan', symbols.nan);
    const { prefix, suffix } = shown.negative ? layout.affixes.negative : layout.affixes.positive;
    writeAffix(prefix, sink);
    if (shown.special === 'infinity') emitField(sink, 'infinity', symbols.infinity);
    else writeDigits(shown, sink);
    writeAffix(suffix, sink);
  };
}

/** The length of the shortest integer that has a grouping separator. */
export function shortestGrouped(layout: ShortSpec['layout']): number {
  const { groupingSize, minimumGroupingDigits = 1 } = layout;
  return groupingSize > 0 ? groupingSize + minimumGroupingDigits : Infinity;
}

/** `1234567` gives `1`, `234` and `567`. */
function splitIntoGroups(integer: string, layout: ShortSpec['layout']): string[] {
  if (integer.length < shortestGrouped(layout)) return [integer];
  const groups: string[] = [];
  let end = integer.length;
  let size = layout.groupingSize;
  while (end > 0) {
    groups.push(integer.slice(Math.max(0, end - size), end));
    end -= size;
    size = layout.outerGroupingSize || size;
  }
  return groups.reverse();
}
