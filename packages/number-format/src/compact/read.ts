import { matchLoosely } from '@x/base';
import { bindSymbols, partsText } from '../bind.js';
import { bindMagnitudeReader, type Magnitude, type ReadRules } from '../read/read.js';
import type { Reader, Reading } from '../read/reading.js';
import { matchExactly } from '../read/scan.js';
import type { CompactSpec } from './write.js';

/** One way that a number can be written. */
interface Spelling {
  readonly prefix: string;
  readonly suffix: string;
  readonly negative: boolean;
  readonly hasDigits: boolean;
  readonly unit: number;
}

/** Takes the spelling that reads furthest, in any plural form. */
export function bindCompactReader(spec: CompactSpec, rules: ReadRules): Reader {
  const { nan } = spec.symbols;
  const match = rules.strict ? matchExactly : matchLoosely;
  const readMagnitude = bindMagnitudeReader(spec, rules, false);
  const spellings = spellingsOf(spec);

  return (text, start) => {
    if (text.startsWith(nan, start)) {
      return { negative: false, digits: 'NaN', exponent: 0, multiplier: 1, end: start + nan.length };
    }
    const magnitudes = new Map<number, Magnitude | number>();
    let best: Reading | undefined;
    let errorIndex = start;
    for (const { prefix, suffix, negative, hasDigits, unit } of spellings) {
      const at = match(text, start, prefix);
      if (at < 0) continue;
      if (!magnitudes.has(at)) magnitudes.set(at, readMagnitude(text, at));
      const magnitude = hasDigits ? magnitudes.get(at)! : { digits: '1', exponent: 0, end: at };
      errorIndex = Math.max(errorIndex, typeof magnitude === 'number' ? magnitude : magnitude.end);
      if (typeof magnitude === 'number') continue;
      const end = match(text, magnitude.end, suffix);
      if (end > (best?.end ?? start) && !(rules.strict && end < text.length)) {
        best = { negative, digits: magnitude.digits, exponent: magnitude.exponent + unit, multiplier: 1, end };
      }
    }
    return best ?? errorIndex;
  };
}

function spellingsOf({ layout, symbols, plain, scales }: CompactSpec): Spelling[] {
  const units = [{ exponent: 0, forms: { other: { affixes: plain.affixes, zeros: 1 } } }, ...scales];
  const all = units.flatMap((scale) =>
    Object.values(scale?.forms ?? {}).flatMap(({ affixes, zeros }) => {
      const texts = bindSymbols({ layout: { ...layout, affixes }, symbols })[0].map(partsText);
      return [0, 2].map((first) => ({
        prefix: texts[first]!,
        suffix: texts[first + 1]!,
        negative: first > 0,
        hasDigits: zeros > 0,
        unit: scale!.exponent,
      }));
    }),
  );
  return [...new Map(all.map((spelling) => [JSON.stringify(spelling), spelling])).values()];
}
