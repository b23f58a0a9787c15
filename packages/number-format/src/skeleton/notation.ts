import { digitShaper } from '@x/base';
import type { Part } from '@x/format';
import type { LocaleData } from '@x/locale';
import { bindSymbols, type NumberSpec } from '../bind.js';
import { resolveCompactOptions } from '../compact/formatter.js';
import type { ShownNumber } from '../digits/show.js';
import type { Wrapping } from '../icu/currency-name.js';
import type { Skeleton } from './model.js';
import type { Scaled } from './round.js';

/** How a number is scaled, and what then stands right beside its digits. */
export interface Notation {
  readonly exponentOf: (magnitude: number) => number;
  readonly wrap: (scaled: Scaled, shown: ShownNumber) => Wrapped;
}

interface Wrapped {
  readonly wrapping: Wrapping;
  /** For a form such as French `mille`, which shows no digits. */
  readonly wordsOnly?: boolean;
  /** For a form such as Swahili `milioni -1.2`, whose sign stands between its word and the digits. */
  readonly signInside?: boolean;
}

const NOTHING = { wrapping: [[], []] } as const;

export function bindNotation(skeleton: Skeleton, spec: NumberSpec, tag: string, data?: LocaleData): Notation {
  const { notation } = skeleton;
  if (notation === 'simple') return { exponentOf: () => 0, wrap: () => NOTHING };
  if (notation === 'scientific' || notation === 'engineering') return exponential(skeleton, spec);

  // Amounts of money have only the short forms.
  const style = skeleton.unit === 'currency' && skeleton.unitWidth !== 'full-name' ? 'short' : notation;
  const { scales, select } = resolveCompactOptions({ locale: tag, data, style });
  const scaleOf = (magnitude: number): (typeof scales)[number] => scales[Math.min(magnitude, scales.length - 1)];
  return {
    exponentOf: (magnitude) => scaleOf(magnitude)?.exponent ?? 0,
    wrap({ digits, magnitude }, shown) {
      const forms = scaleOf(magnitude)?.forms;
      if (!forms) return NOTHING;
      const exactlyOne = digits.digits === '1' && digits.point === 1 && !digits.negative;
      const { affixes, zeros } = (exactlyOne && forms[1]) || (forms[select(shown)] ?? forms.other!);
      const [prefix, suffix] = bindSymbols({ ...spec, layout: { ...spec.layout, affixes } })[0];
      const signInside = skeleton.unit === 'none' && affixes[2].indexOf('-') > 0;
      return { wrapping: [compactParts(prefix), compactParts(suffix)], wordsOnly: !zeros, signInside };
    },
  };
}

function compactParts(affix: readonly Part[]): Part[] {
  const text = affix.map(({ value }) => value).join('');
  return text.split(/(^\s+|\s+$)/).map((value) => ({ type: value.trim() ? 'compact' : 'literal', value }));
}

function exponential(skeleton: Skeleton, { symbols }: NumberSpec): Notation {
  const step = skeleton.notation === 'engineering' ? 3 : 1;
  const shape = digitShaper(symbols.digits);
  return {
    exponentOf: (magnitude) => Math.floor(magnitude / step) * step,
    wrap({ exponent }) {
      const plus = skeleton.exponentPlus ? (symbols.plus ?? '+') : '';
      const suffix = [
        { type: 'exponentSeparator', value: symbols.exponent },
        exponent < 0 ? { type: 'exponentMinusSign', value: symbols.minus } : { type: 'exponentPlusSign', value: plus },
        { type: 'exponentInteger', value: shape(`${Math.abs(exponent)}`.padStart(skeleton.exponentDigits, '0')) },
      ];
      return { wrapping: [[], suffix] };
    },
  };
}
