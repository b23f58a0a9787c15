// Wicket names a file Page_variation_style_locale, and any of the last three may be absent.
import type { Settings } from '../options/options.js';
import { type FileName, isBeyondDoubt, isLocaleWithVariant, listReadings, type Reading } from './group.js';

/** The settings that the file with a stem has as a member of a bundle. */
type SettingsOf = (stem: string, baseName: string) => Pick<Settings, 'fileSyntax' | 'locales'>;

/** Makes a bundle of each style of a bundle in Wicket's syntax, however much the style looks like a misspelt locale. */
export function withStyles(names: ReadonlyMap<string, FileName>, settingsOf: SettingsOf): Map<string, FileName> {
  const baseNames = new Set([...names.values()].map(({ baseName }) => baseName));
  const asStyle = (stem: string): FileName | undefined => {
    const page = [...stem.matchAll(/_/g)].map(({ index }) => stem.slice(0, index)).find((each) => baseNames.has(each));
    if (page === undefined) return undefined;
    const { fileSyntax, locales } = settingsOf(stem, page);
    if (fileSyntax !== 'wicket') return undefined;

    const readings = listReadings(stem).filter(({ baseName }) => baseName.length >= page.length);
    const isLocale = (reading: Reading): boolean =>
      reading.certainty !== 'doubtful' || isLocaleWithVariant(reading) || locales?.includes(reading.suffix) === true;
    if (readings.some((reading) => reading.baseName === page && isLocale(reading))) return undefined;
    const { baseName = stem, suffix = '', isMisspelt = false } = readings.find(isBeyondDoubt) ?? {};
    return { baseName, suffix, isMisspelt, styleOf: page };
  };
  return new Map([...names].map(([stem, name]) => [stem, asStyle(stem) ?? name]));
}

/** Wicket tries the style alone, then the variation alone, and then neither. Either may hold a `_` of its own. */
export function listFallbackNames({ baseName, styleOf }: Pick<FileName, 'baseName' | 'styleOf'>): string[] {
  if (styleOf === undefined) return [];
  const words = baseName.slice(styleOf.length + 1).split('_');
  const cuts = words.map((_, index) => index).slice(1);
  const shorter = [...cuts.map((cut) => words.slice(cut)), ...cuts.toReversed().map((cut) => words.slice(0, cut)), []];
  return shorter.map((some) => [styleOf, ...some].join('_'));
}
