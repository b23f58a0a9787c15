import type { PluralConditions, PluralsData } from '@x/number-format';
import { byLanguage, readSupplement, type Texts } from '../cldr.js';
import { pick } from '../objects.js';

export function pluralsData(locale: string): PluralsData {
  return {
    cardinal: conditionsOf(readSupplement('plurals', 'plurals-type-cardinal'), locale),
    ordinal: conditionsOf(readSupplement('ordinals', 'plurals-type-ordinal'), locale),
  };
}

function conditionsOf(rules: Readonly<Record<string, Texts>>, locale: string): PluralConditions {
  // Samples follow the condition, from the first @.
  return pick(byLanguage(rules, locale) ?? {}, /^pluralRule-count-(?!other)(\w+)$/, (rule) =>
    rule.split('@')[0]!.trim(),
  );
}
