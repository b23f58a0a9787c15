import { matchLoosely } from '@x/base';
import { bindMagnitudeReader, type Magnitude, type ReadRules } from '../read/read.js';
import type { Reader, Reading } from '../read/reading.js';
import { matchExactly } from '../read/scan.js';
import { affixTexts } from '../spec/affixes.js';
import type { CompactForm } from './scales.js';
import type { CompactSpec } from './spec.js';

/** One way that a number can be written. */
interface Spelling {
  readonly prefix: string;
  readonly suffix: string;
  readonly negative: boolean;
  readonly hasDigits: boolean;
  /** The power of ten that its words stand for. */
  readonly unit: number;
}

/** Takes the spelling that reads furthest, in any plural form. */
export function bindCompactReader(spec: CompactSpec, rules: ReadRules): Reader {
  const { nan } = spec.symbols;
  const match = rules.strict ? matchExactly : matchLoosely;
  const readMagnitude = bindMagnitudeReader(spec, rules, { exponents: false });
  const spellings = spellingsOf(spec);

  return (text, start) => {
    if (text.startsWith(nan, start)) {
      return { negative: false, digits: 'NaN', exponent: 0, multiplier: 1, end: start + nan.length };
    }
    // Many spellings share a prefix, and so the place where the digits start.
    const magnitudes = new Map<number, Magnitude | number>();
    let best: Reading | undefined;
    let errorIndex = start;
    for (const { prefix, suffix, negative, hasDigits, unit } of spellings) {
      const at = match(text, start, prefix);
      if (at < 0) continue;
      if (!magnitudes.has(at)) magnitudes.set(at, readMagnitude(text, at));
      const magnitude = hasDigits ? magnitudes.get(at)! : { digits: '1', exponent: 0, end: at };
      if (typeof magnitude === 'number') {
        errorIndex = Math.max(errorIndex, magnitude);
        continue;
      }
      errorIndex = Math.max(errorIndex, magnitude.end);
      const end = match(text, magnitude.end, suffix);
      if (rules.strict && end < text.length) continue;
      if (end > (best?.end ?? start)) {
        best = { negative, digits: magnitude.digits, exponent: magnitude.exponent + unit, multiplier: 1, end };
      }
    }
    return best ?? errorIndex;
  };
}

function spellingsOf({ layout, symbols, plain, scales }: CompactSpec): Spelling[] {
  const distinct = new Map<string, Spelling>();
  const add = ({ affixes, zeros }: CompactForm, unit: number): void => {
    const texts = affixTexts({ layout: { ...layout, affixes }, symbols });
    for (const sign of ['positive', 'negative'] as const) {
      const spelling = { ...texts[sign], negative: sign === 'negative', hasDigits: zeros > 0, unit };
      distinct.set(JSON.stringify(spelling), spelling);
    }
  };
  add({ affixes: plain.affixes, zeros: 1 }, 0);
  for (const scale of scales) {
    if (scale) for (const form of Object.values(scale.forms)) add(form, scale.exponent);
  }
  return [...distinct.values()];
}
