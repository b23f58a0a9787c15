import type { RbnfData } from '@x/number-format/rule-based';
import { existsSync, readFileSync } from 'node:fs';
import { cldrPath, readMain, type Texts } from '../cldr.js';
import { durationRules } from '../duration-rules.js';
import { parentOf, ROOT } from '../locales.js';

export function rbnfData(locale: string): RbnfData {
  return {
    spellout: rulesOf(locale, 'SpelloutRules'),
    ordinal: rulesOf(locale, 'OrdinalRules'),
    duration: durationRules(locale),
    numberingSystem: rulesOf(locale, 'NumberingSystemRules'),
    capitalizedIn: capitalizedIn(locale),
  };
}

/** Unlike CLDR's other packages, cldr-rbnf has a file only where a locale differs from its parent. */
function rulesOf(locale: string, group: string): string {
  const name = locale === ROOT ? 'root' : locale.replaceAll('-', '_');
  const file = cldrPath('cldr-rbnf/rbnf', `${name}-${group}.txt`);
  if (!existsSync(file)) return rulesOf(parentOf(locale), group);
  return (
    readFileSync(file, 'utf8')
      .replace(/([:;])\r?\n/g, '$1')
      // Collation rules for ICU's lenient parser, which ours does without.
      .replace(/%%lenient-parse:.*?;(?=%)/, '')
  );
}

function capitalizedIn(locale: string): RbnfData['capitalizedIn'] {
  if (!existsSync(cldrPath('cldr-misc-full/main', locale, 'contextTransforms.json'))) return undefined;
  type File = { contextTransforms: Record<string, Texts | undefined> };
  const uses = readMain<File>('cldr-misc-full', locale, 'contextTransforms').contextTransforms['number-spellout'];
  const isCapitalized = (use: string): boolean => uses?.[use] === 'titlecase-firstword';
  const places = [
    ...(isCapitalized('uiListOrMenu') ? (['menu'] as const) : []),
    ...(isCapitalized('stand-alone') ? (['standalone'] as const) : []),
  ];
  return places.length > 0 ? places : undefined;
}
