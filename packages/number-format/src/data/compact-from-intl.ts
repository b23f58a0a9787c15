import { type DataReader, defineDomain } from '@x/locale/internal';
import { quote } from '../pattern/model.js';
import { hostRules, selectorFrom } from '../plural/select.js';
import { type CompactData, type CompactPatterns } from './compact.js';
import { hostFormat } from './numbers-from-intl.js';
import type { PluralForms } from './plurals.js';

/** CLDR's patterns end at 10^14, but for 京 in Japanese, which ends at 10^19. */
const [FIRST_POWER, LAST_POWER] = [3, 19];

/** Added to 1, 10, 100 or 1000, these reach every plural category. Exactly one comes last, as it may have its own form. */
const OFFSETS = [0.1, 0.5, 1, 2, 3, 4, 5, 6, 7, 9, 10, 11, 12, 13, 20, 21, 22, 23, 0];

function compactFromIntl(tag: string): CompactData {
  return { short: patternsFromIntl(tag, 'short'), long: patternsFromIntl(tag, 'long') };
}

export const readCompact: DataReader<CompactData> = /* @__PURE__ */ defineDomain('compact', compactFromIntl);

function patternsFromIntl(tag: string, compactDisplay: 'short' | 'long'): CompactPatterns {
  const format = hostFormat(tag, {
    notation: 'compact',
    compactDisplay,
    maximumFractionDigits: 1,
    useGrouping: false,
    numberingSystem: 'latn',
  });
  const select = selectorFrom(hostRules(`cardinal${tag}`, tag, 'cardinal'));
  const [minus] = hostFormat(tag, { numberingSystem: 'latn' }).format(-1).split('1');
  const subpattern = (value: number, zeros: number): string =>
    format
      .format(value)
      .split(/\d+(?:\D\d)?/)
      .map((affix) => (value < 0 ? affix.split(minus!) : [affix]).map(quote).join('-'))
      .join('0'.repeat(zeros));

  const patterns: Record<number, PluralForms> = {};
  for (let power = FIRST_POWER; power <= LAST_POWER; power++) {
    const zeros = /\d+/.exec(format.format(2 * 10 ** power))![0].length;
    const forms: Record<string, string> = {};
    for (const shown of zeros > power ? [] : OFFSETS.map((offset) => 10 ** (zeros - 1) + offset)) {
      const [integer = '', fraction = ''] = `${shown}`.split('.');
      const category = select({ negative: false, integer, fraction });
      if (integer.length > zeros || (forms[category] && shown !== 1)) continue;
      const value = shown * 10 ** (power - zeros + 1);
      const [positive, negative] = [subpattern(value, zeros), subpattern(-value, zeros)];
      const pattern = negative === `-${positive}` || !positive.includes('0') ? positive : `${positive};${negative}`;
      if (pattern !== forms[category]) forms[forms[category] ? 1 : category] = pattern;
    }
    patterns[power] = { other: Object.values(forms).at(-1) ?? '0', ...forms };
  }
  return patterns;
}
