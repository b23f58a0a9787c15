import { digitShaper } from '@x/base';
import type { Part } from '@x/format';
import type { LocaleData } from '@x/locale';
import { scaleAt } from '../compact/scales.js';
import { resolveCompactUnits } from '../compact/spec.js';
import type { ShownNumber } from '../digits/digits.js';
import { affixTexts } from '../spec/affixes.js';
import type { NumberSpec } from '../spec/model.js';
import { wordParts } from '../write/parts.js';
import { hasCurrencySign, type Skeleton } from './model.js';
import type { Scaled } from './round.js';
import type { Words } from './unit.js';

/** How a number is scaled, and what then stands right beside its digits. */
export interface Notation {
  readonly exponentOf: (magnitude: number) => number;
  readonly wrap: (scaled: Scaled, shown: ShownNumber) => Beside;
}

export interface Beside extends Words {
  /** For a form such as Swahili `milioni -1.2`, whose sign stands between its word and the digits. */
  readonly signInside?: boolean;
}

export const NOTHING_BESIDE: Beside = { prefix: [], suffix: [] };

export const SIMPLE_NOTATION: Notation = { exponentOf: () => 0, wrap: () => NOTHING_BESIDE };

export function bindNotation(skeleton: Skeleton, spec: NumberSpec, tag: string, data?: LocaleData): Notation {
  const { notation } = skeleton;
  if (notation === 'simple') return SIMPLE_NOTATION;
  if (notation === 'scientific' || notation === 'engineering') return exponential(skeleton, spec);

  // Amounts of money have only the short forms.
  const { scales, select } = resolveCompactUnits(tag, hasCurrencySign(skeleton) ? 'short' : notation, data);
  return {
    exponentOf: (magnitude) => scaleAt(scales, magnitude)?.exponent ?? 0,
    wrap({ digits, magnitude }, shown) {
      const forms = scaleAt(scales, magnitude)?.forms;
      if (!forms) return NOTHING_BESIDE;
      const isExactlyOne = digits.digits === '1' && digits.point === 1 && !digits.negative;
      const { affixes, zeros } = (isExactlyOne ? forms[1] : undefined) ?? forms[select(shown)] ?? forms.other;
      const { prefix, suffix } = affixTexts({ ...spec, layout: { ...spec.layout, affixes } }).positive;
      return {
        prefix: wordParts(prefix, 'compact'),
        suffix: wordParts(suffix, 'compact'),
        wordsOnly: zeros === 0,
        signInside:
          (skeleton.unit === 'none' || skeleton.unit === 'measure') && affixes.negative.prefix.indexOf('-') > 0,
      };
    },
  };
}

function exponential(skeleton: Skeleton, { symbols }: NumberSpec): Notation {
  const step = skeleton.notation === 'engineering' ? 3 : 1;
  const shape = digitShaper(symbols.digits);
  const minus: Part = { type: 'exponentMinusSign', value: symbols.minus };
  const plus: Part = { type: 'exponentPlusSign', value: skeleton.exponentPlus ? (symbols.plus ?? '+') : '' };
  return {
    exponentOf: (magnitude) => Math.floor(magnitude / step) * step,
    wrap: ({ exponent }) => ({
      prefix: [],
      suffix: [
        { type: 'exponentSeparator', value: symbols.exponent },
        exponent < 0 ? minus : plus,
        { type: 'exponentInteger', value: shape(`${Math.abs(exponent)}`.padStart(skeleton.exponentDigits, '0')) },
      ],
    }),
  };
}
