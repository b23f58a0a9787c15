import type { CompactData, CompactPatterns } from '@x/number-format';
import { inDefaultSystem, readNumbers } from '../cldr-numbers.js';
import type { Texts } from '../cldr.js';
import { pluralForms } from '../plural-forms.js';

type DecimalFormats = Record<keyof CompactData, { decimalFormat: Texts }>;

export function compactData(locale: string): CompactData {
  const { short, long } = inDefaultSystem<DecimalFormats>(readNumbers(locale), 'decimalFormats');
  return { short: byPower(short.decimalFormat), long: byPower(long.decimalFormat) };
}

/** CLDR's keys are like `1000-count-one`. */
function byPower(patterns: Texts): CompactPatterns {
  const magnitudes = Object.keys(patterns).flatMap((key) => /^(\d+)-count-other$/.exec(key)?.[1] ?? []);
  return Object.fromEntries(magnitudes.map((magnitude) => [magnitude.length - 1, pluralForms(patterns, magnitude)!]));
}
