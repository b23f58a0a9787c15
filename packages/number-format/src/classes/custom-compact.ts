import { checkPattern, checkString, outOfRange, wrongType } from '@x/base';
import { compileConditions } from '@x/locale/internal';
import { parseScales, textsOfJava } from '../compact/scales.js';
import type { PluralConditions } from '../data/plurals.js';
import { parsePattern } from '../pattern/parse.js';
import { selectorFrom } from '../plural/select.js';
import { compactSettings, type Settings } from './settings.js';
import type { SymbolSet } from './symbol-set.js';

/** The settings for the arguments of CompactNumberFormat's constructor. */
export function customCompactSettings(
  pattern: string,
  symbols: SymbolSet,
  compactPatterns: readonly string[],
  pluralRules: string,
): Settings {
  checkString('decimalPattern', pattern);
  checkString('pluralRules', pluralRules);
  const plain = { ...parsePattern(pattern), minimumFractionDigits: 0, maximumFractionDigits: 0 };
  if (!Array.isArray(compactPatterns)) throw wrongType('compactPatterns', 'an array', compactPatterns);
  const texts = textsOfJava(compactPatterns);
  const select = selectorFrom(compileConditions(parseRules(pluralRules)));
  return compactSettings(symbols, { pattern, plain, texts, scales: parseScales(texts), select, pluralRules });
}

/** `one:i = 1 and v = 0;few:n = 2..4`, where samples after an `@` are skipped. */
function parseRules(rules: string): PluralConditions {
  checkPattern(rules);
  const entries = rules.split(';').filter((rule) => rule.trim());
  return Object.fromEntries(
    entries.flatMap((rule) => {
      const [, category, condition = ''] = /^\s*(zero|one|two|few|many|other)\s*:([^@]*)/.exec(rule) ?? [];
      if (!category) throw outOfRange('a plural rule', 'like "one:i = 1"', rule, 'BAD_PLURAL_RULE');
      return category === 'other' ? [] : [[category, condition]];
    }),
  );
}
