import { memoize } from '@x/base';
import { type DataReader, defineDomain } from '@x/locale';
import { quote } from '../pattern/model.js';
import { hostSelector } from '../plural/from-intl.js';
import type { CompactData, CompactPatterns } from '../data/compact.js';
import { dataTagOf, hostFormat } from '../data/host-format.js';
import type { PluralForms } from '../data/plurals.js';

/** CLDR's patterns end at 10^14, but for 京 in Japanese, which ends at 10^19. */
const FIRST_POWER = 3;
const LAST_POWER = 19;

/** Added to 1, 10, 100 or 1000, these reach every plural category. Exactly one comes last, as it may have its own form. */
const OFFSETS = [0.1, 0.5, 1, 2, 3, 4, 5, 6, 7, 9, 10, 11, 12, 13, 20, 21, 22, 23, 0];

/** The number in a compact text, with its fraction digit if it has one. */
const NUMBER = /\d+(?:\D\d)?/;

/** Each style takes hundreds of calls to read back, so it waits until it is used. */
const compactFromIntl = /* @__PURE__ */ memoize((tag): CompactData => {
  const known: { short?: CompactPatterns; long?: CompactPatterns } = {};
  return {
    get short() {
      return (known.short ??= patternsFromIntl(tag, 'short'));
    },
    get long() {
      return (known.long ??= patternsFromIntl(tag, 'long'));
    },
  };
});

export const readCompact: DataReader<CompactData> = /* @__PURE__ */ defineDomain('compact', (tag) =>
  compactFromIntl(dataTagOf(tag)),
);

function patternsFromIntl(tag: string, compactDisplay: 'short' | 'long'): CompactPatterns {
  const format = hostFormat(tag, {
    notation: 'compact',
    compactDisplay,
    maximumFractionDigits: 1,
    useGrouping: false,
    numberingSystem: 'latn',
  });
  const select = hostSelector(tag, 'cardinal');
  const [minus = ''] = hostFormat(tag, { numberingSystem: 'latn' }).format(-1).split('1');

  const patternOf = (value: number, zeros: number): string => {
    const digits = '0'.repeat(zeros);
    const positive = format.format(value).split(NUMBER).map(quote).join(digits);
    const negativeAffixes = format.format(-value).split(NUMBER);
    const negative = negativeAffixes.map((affix) => affix.split(minus).map(quote).join('-')).join(digits);
    const isWordAlone = !positive.includes('0');
    return isWordAlone || negative === `-${positive}` ? positive : `${positive};${negative}`;
  };

  const formsOf = (power: number): PluralForms => {
    const zeros = /\d+/.exec(format.format(2 * 10 ** power))![0].length;
    const isWrittenInFull = zeros > power;
    if (isWrittenInFull) return { other: '0' };

    const forms: Record<string, string> = {};
    const smallest = 10 ** (zeros - 1);
    for (const offset of OFFSETS) {
      const shown = smallest + offset;
      const category = select(shown);
      const isKnown = category in forms;
      if (shown >= smallest * 10 || (isKnown && shown !== 1)) continue;
      const pattern = patternOf(shown * 10 ** (power - zeros + 1), zeros);
      if (!isKnown) forms[category] = pattern;
      else if (pattern !== forms[category]) forms[1] = pattern;
    }
    return { other: Object.values(forms).at(-1)!, ...forms };
  };

  const patterns: Record<number, PluralForms> = {};
  for (let power = FIRST_POWER; power <= LAST_POWER; power++) patterns[power] = formsOf(power);
  return patterns;
}
