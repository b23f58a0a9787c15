// The packs and the probing of Intl share no code that reads data, so on a host of the same CLDR each checks the other.
import { LocaleData } from '@x/locale';
import { expect, test } from 'vitest';
import { mergeWithParents } from '../../../packages/locale/src/data/merge.js';
import { loadPack, loadPacks, locales } from './packs.js';
import { sampleTexts, TOPICS } from './samples.js';

/** Each is a reason, the topics that it explains, and the locales. docs/locale-data.md lists what users can meet. */
const KNOWN: [reason: string, topics: RegExp, locales: RegExp][] = [
  ['Intl.NumberFormat lacks the language, so it counts as unknown', /./, /^(lag|lkt|mgo|za)\b/],
  ['no Intl pattern shows these short months', /^(short months|months alone)$/, /^(bg|rw|et|dz)\b/],
  ['no Intl pattern shows these short months', /styles|dates/, /^rw\b/],
  ['no Intl pattern shows these long months', /^(long months|months alone)$/, /^zh-(Hans-(HK|MO|SG)|SG)$/],
  ['the full date has a short weekday', /^date.*styles$/, /^ak\b/],
  ['no Intl pattern shows AM and PM', /^AM and PM$|styles$/, /^ps\b/],
  ['Intl itself has other patterns here', /styles$/, /^(ff-(GH|GM|LR|SL)|fr-ML|kok-IN|ku-(Latn-)?IQ|zh-MY)$/],
  ['Intl itself has other compact forms here', /^compact$/, /^(ast|ps|wo)$/],
  ["ICU takes this locale's zone names from sr-Latn-ME", /^(long zone names|time styles)$/, /^sr-Cyrl-ME$/],
  [
    "ICU lends every currency the pattern of the locale's own",
    /^money$/,
    /^(en-(BE|DE|EE|ES|FI|FR|IT|LT|LV|NL|PT|SI|SK)|(kea|pt)-CV)$/,
  ],
  ['CLDR 48.2 has another group separator than 48.0', /^(decimal|percent|money|messages|compact)$/, /^fr-CH$/],
  [
    'the packs have these calendars from CLDR 39',
    /^(Buddhist|Japanese) dates$/,
    /^(be|br|ca|cv|da|en|es|ff|gl|hi|id|it|kgp|mk|ms|nl|pt|sc|shn|sv|vi|yrl|yue|zh)\b/,
  ],
  ['the packs have these calendars from CLDR 39', /^Buddhist dates$/, /^ja\b/],
];

/** Intl does not show the word for GMT alone, so where UTC has no name it is written as an offset. */
const ZERO_OFFSET = /\+(\p{Nd})\1\D?\1\1/u;

/** Intl has no way to the wide AM and PM that SimpleDateFormat writes, so the short ones are compared. */
function withShortAmPm(locale: string) {
  const parent = loadPack('dates', locale);
  return { ...parent, parent, data: { amPm: { long: mergeWithParents(parent).amPm.short } } };
}

test.runIf(process.versions.cldr?.startsWith('48.'))('the probing of Intl gives the text of the packs', () => {
  const shared = locales.filter((locale) => new Intl.DateTimeFormat(locale).resolvedOptions().locale === locale);
  expect(shared.length).toBeGreaterThan(900);

  const unexplained = shared.flatMap((locale) => {
    // Compact forms are slow to probe, so each language stands for its regions.
    const topics = TOPICS.filter((topic) => topic !== 'compact' || !locale.includes('-'));
    const fromIntl = sampleTexts({ locale }, topics);
    const fromPacks = sampleTexts(
      { locale, data: new LocaleData(...loadPacks(locale), withShortAmPm(locale)) },
      topics,
    );
    return Object.keys(fromPacks).flatMap((topic) => {
      const index = fromIntl[topic].findIndex(
        (text, index) => text !== fromPacks[topic][index] && !ZERO_OFFSET.test(text),
      );
      if (index < 0 || KNOWN.some(([, explained, tags]) => explained.test(topic) && tags.test(locale))) return [];
      return `${locale} ${topic}: Intl ${fromIntl[topic][index]} | pack ${fromPacks[topic][index]}`;
    });
  });
  expect(unexplained).toEqual([]);
});
