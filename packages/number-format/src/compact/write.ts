import { type Part, type Sink, writeField, type Writer } from '@x/format';
import { DecimalDigits, type ShownNumber } from '../digits/digits.js';
import { showNumber } from '../digits/exponent.js';
import { shifted } from '../digits/multiply.js';
import type { Numeric } from '../digits/numeric.js';
import { NO_AFFIXES, type Side } from '../pattern/model.js';
import { affixParts, toWriterSpec } from '../spec/affixes.js';
import type { NumberSpec } from '../spec/model.js';
import { bindExponent } from '../write/exponent.js';
import { wordParts, writeAffix } from '../write/parts.js';
import { bindWriter } from '../write/writer.js';
import { type Scale, scaleAt } from './scales.js';
import type { CompactSpec } from './spec.js';

/** The digits that stand beside a unit. With no `scale` they are the whole number. */
interface Scaled {
  readonly shown: ShownNumber;
  readonly scale: Scale | undefined;
}

/** The whole of an affix is a `literal` field whose detail is `prefix` or `suffix`. Its words are `compact` fields. */
export function bindCompactWriter(spec: CompactSpec): Writer<Numeric> {
  const { layout, symbols, plain, scales, select } = spec;
  const writePlain = bindShownWriter({ layout: plain, symbols });
  const writeDigits = bindShownWriter({ layout: { ...layout, affixes: NO_AFFIXES }, symbols });

  const scaleDown = (value: Numeric, digits: DecimalDigits): Scaled => {
    const scale = scaleAt(scales, digits.point - 1);
    const shown = scale ? showNumber(divide(value, digits, scale.exponent), layout) : showNumber(value, plain);
    return { shown, scale };
  };

  const scaleAndRound = (value: Numeric): Scaled => {
    const digits = DecimalDigits.of(value);
    if (typeof digits === 'number') return { shown: showNumber(digits, plain), scale: undefined };
    const scaled = scaleDown(value, digits);
    const roundedPoint = scaled.shown.integer.replace(/^0+/, '').length + (scaled.scale?.exponent ?? 0);
    if (digits.point <= 0 || roundedPoint <= digits.point) return scaled;
    // Rounding has reached the next power, which may have another unit: 999,999 is 1M.
    const nextPower = new DecimalDigits(digits.negative, '1', digits.point + 1);
    return scaleDown(nextPower, nextPower);
  };

  return (value, sink) => {
    const { shown, scale } = scaleAndRound(value);
    if (!scale) return writePlain(shown, sink);

    // Java's plural rules see the value and not its digits, so `1.0` is singular; and it has no form for exactly one.
    const category = select({ ...shown, fraction: /^\d*[1-9]/.exec(shown.fraction)?.[0] ?? '' });
    const { affixes, zeros } = scale.forms[category] ?? scale.forms.other;
    const { positive, negative } = affixParts({ layout: { ...layout, affixes }, symbols });
    const { prefix, suffix } = shown.negative ? negative : positive;
    writeUnit(prefix, 'prefix', sink);
    if (zeros > 0) writeDigits(shown, sink);
    writeUnit(suffix, 'suffix', sink);
  };
}

/** Java divides a double or a long as a double, so 1,015 is a hair under 1.015K. */
function divide(value: Numeric, digits: DecimalDigits, exponent: number): Numeric {
  const asDouble = typeof value === 'number' || (typeof value === 'bigint' && Number.isSafeInteger(Number(value)));
  return asDouble ? Number(value) / Number(`1e${exponent}`) : shifted(digits, -exponent);
}

function writeUnit(parts: readonly Part[], side: Side, sink: Sink): void {
  if (parts.length === 0) return;
  sink.open('literal', side);
  let text = '';
  for (const { type, value } of parts) {
    if (type === 'literal') {
      text += value;
      continue;
    }
    writeAffix(wordParts(text, 'compact'), sink);
    text = '';
    writeField(sink, type, value);
  }
  writeAffix(wordParts(text, 'compact'), sink);
  sink.close();
}

function bindShownWriter(spec: NumberSpec): Writer<ShownNumber> {
  const applied = toWriterSpec(spec);
  return bindWriter(applied, bindExponent(applied));
}
