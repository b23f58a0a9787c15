import type { Part, Sink, Writer } from '@x/format';
import { writeField } from '@x/format/internal';
import { bindSymbols, type NumberSpec } from '../bind.js';
import { type Numeric, toDigits, toPrimitive } from '../digits/digits.js';
import { showNumber, type ShownNumber } from '../digits/show.js';
import type { NumberLayout } from '../pattern/model.js';
import type { PluralSelector } from '../plural/select.js';
import { bindWriter } from '../write.js';
import type { Scale, Scales } from './scales.js';

/** `layout` is for the digits of a compact number; its affixes are not used. */
export interface CompactSpec extends NumberSpec {
  /** For the numbers that have no compact form. */
  readonly plain: NumberLayout;
  readonly scales: Scales;
  readonly select: PluralSelector;
}

/** The whole of an affix is a `literal` field whose detail is `prefix` or `suffix`. Its words are `compact` fields. */
export function bindCompactWriter(spec: CompactSpec): Writer<Numeric> {
  const { layout, symbols, plain, scales, select } = spec;
  const writePlain = bindWriter({ layout: plain, symbols });
  const writeDigits = bindWriter({ layout: { ...layout, affixes: [[], [], [], []] }, symbols });

  const scaleDown = (value: number | bigint | string, power: number): [ShownNumber, Scale | undefined] => {
    const scale = scales[Math.min(power, scales.length - 1)];
    return [scale ? showNumber(divide(value, scale.exponent), layout) : showNumber(value, plain), scale];
  };

  return (argument, sink) => {
    const value = toPrimitive(argument);
    if (typeof value === 'number' && !isFinite(value)) return writePlain(showNumber(value, plain), sink);
    const { negative, point } = toDigits(value);
    let [shown, scale] = scaleDown(value, point - 1);
    // Rounding can reach the next power, which may have another unit: 999,999 is 1M.
    if (point > 0 && shown.integer.replace(/^0+/, '').length + (scale?.exponent ?? 0) > point) {
      [shown, scale] = scaleDown(`${negative ? '-' : ''}1e${point}`, point);
    }
    if (!scale) return writePlain(shown, sink);

    // Java's plural rules see the value and not its digits, so `1.0` is singular; and it has no form for exactly one.
    const category = select({ ...shown, fraction: /^\d*[1-9]/.exec(shown.fraction)?.[0] ?? '' });
    const { affixes, zeros } = scale.forms[category] ?? scale.forms.other!;
    const [prefix, suffix] = bindSymbols({ layout: { ...layout, affixes }, symbols })[0].slice(negative ? 2 : 0);
    writeAffix(prefix!, 'prefix', sink);
    if (zeros) writeDigits(shown, sink);
    writeAffix(suffix!, 'suffix', sink);
  };
}

/** Java divides a double or a long as a double, so 1,015 is a hair under 1.015K. */
function divide(value: number | bigint | string, exponent: number): Numeric {
  if (typeof value === 'number' || (typeof value === 'bigint' && Number.isSafeInteger(Number(value)))) {
    return Number(value) / +`1e${exponent}`;
  }
  const { negative, digits, point } = toDigits(value);
  return `${negative ? '-' : ''}0.${digits}e${point - exponent}`;
}

function writeAffix(parts: readonly Part[], side: string, sink: Sink): void {
  if (!parts.length) return;
  sink.open('literal', side);
  let text = '';
  const flush = (): void => {
    const start = text.search(/[^\s\p{Cf}]|$/u);
    const word = /^[^]*[^\s\p{Cf}]/u.exec(text.slice(start))?.[0] ?? '';
    sink.text(text.slice(0, start));
    if (word) writeField(sink, 'compact', word);
    sink.text(text.slice(start + word.length));
    text = '';
  };
  for (const { type, value } of parts) {
    if (type === 'literal') {
      text += value;
    } else {
      flush();
      writeField(sink, type, value);
    }
  }
  flush();
  sink.close();
}
