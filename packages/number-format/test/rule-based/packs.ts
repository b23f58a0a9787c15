import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { LocaleData } from '@x/locale';

const packages = join(import.meta.dirname, '../../..');
const require = createRequire(join(packages, 'locale-data/package.json'));

export const packOf = (locale, domain = 'rbnf') => require(`@x/locale-data/${domain}/${locale}`).default;

export const dataOf = (locale) => new LocaleData(packOf(locale));

/** Each rule text of CLDR once, with the first locale that has it. */
export function everyRuleText() {
  const locales = readdirSync(join(packages, '../node_modules/cldr-rbnf/rbnf'))
    .filter((file) => file.endsWith('.json'))
    .map((file) => file.replace('.json', ''));
  const texts = new Map();
  for (const locale of ['und', ...locales]) {
    for (const style of ['spellout', 'ordinal', 'duration', 'numberingSystem']) {
      const rules = packOf(locale).data[style];
      if (rules && !texts.has(rules)) texts.set(rules, { locale, style, rules });
    }
  }
  return [...texts.values()];
}
