// Where the text from a host with CLDR 48 is not that of the packs. docs/formats/locale-data.md says the same to users.

type Departure = readonly [cause: string, topics: RegExp, locales: RegExp];

/** No call of Intl shows the data. */
const HIDDEN: Departure[] = [
  ['Intl has no quarters', /^quarters$/, /./],
  ['no pattern shows the short months', /^(short months|months alone)$/, /^(bg|rw|et|dz)\b/],
  ['no pattern shows the short months', /^(java.time date|date|date-time) styles$|dates$/, /^rw\b/],
  ['no pattern shows the long months', /^(long months|months alone)$/, /^zh-(Hans-(HK|MO|SG)|SG)$/],
  ['no pattern shows the narrow months bare', /^narrow months$/, /^(bg|dz|ja)\b|^zh-(Hans-(HK|MO|SG)|SG)$/],
  ['the word for GMT alone is not the one before an offset', /^offsets$/, /^(dz|ks(?!-Deva)|mr|tok|xnr)\b/],
  [
    "ICU lends every currency the pattern of the region's own",
    /^money/,
    /^en-(BE|DE|EE|ES|FI|FR|IT|LT|LV|NL|PT|SI|SK)$/,
  ],
  ["ICU lends the accounting style the pattern of the region's own currency", /^money by/, /^(tr-TR|pt-CV|kea-CV)$/],
  ['Intl.NumberFormat lacks the language, so it counts as unknown', /money|^(compact|units)$/, /^(lag|lkt|mgo|za)\b/],
];

/** The probing gives what Intl writes, and that is not what CLDR's packages say. */
const OTHER_IN_INTL: Departure[] = [
  [
    'ICU rebuilds the times of a tag that leaves out its script',
    /time styles$/,
    /^(ff-(GH|GM|LR|SL)|kok-IN|ku-IQ|zh-MY)$/,
  ],
  ["V8 puts the region's 12-hour clock into a 24-hour pattern", /time styles$/, /^ku-Latn-IQ$/],
  ["ICU inherits the joiner of fr, and CLDR takes fr-ML's plain one", /^date-time styles$/, /^fr-ML$/],
  ['ICU has no short AM and PM for Pashto', /^(AM and PM|day periods|skeletons)$|time styles$/, /^ps\b/],
  ['ICU writes AM and PM for the parts of the day in a skeleton', /^skeletons$/, /^zh-(Hant|Hant-MY|Hant-TW|TW)$/],
  ['two skeletons are equally near to MMMMEd', /^skeletons$/, /^en-AU$/],
  ['ICU does not fill the gaps in long compact forms from the short ones', /^compact$/, /^(ast|ps|wo)\b/],
  ["ICU ignores the order of a currency's name and amount", /^named money/, /^my\b/],
  [
    'ICU takes zone, currency and unit names from sr-Latn-ME',
    /names$|^named money|^units$|(?<!-)time styles$/,
    /^sr-Cyrl-ME$/,
  ],
  [
    'CLDR 48.0 groups with U+202F, and 48.2 with an apostrophe',
    /^(decimal|percent|(named )?money|messages|signs)\b/,
    /^fr-CH$/,
  ],
  [
    'the packs have these calendars from CLDR 39',
    /^(Buddhist|Japanese) dates$/,
    /^(be|br|ca|cv|da|en|es|ff|gl|hi|id|it|kgp|mk|ms|nl|pt|sc|shn|sv|vi|yrl|yue|zh)\b/,
  ],
  ['the packs have these calendars from CLDR 39', /^Buddhist dates$/, /^ja\b/],
];

/** Intl shows the data, but to read it would cost every bundle bytes. */
const NOT_PROBED: Departure[] = [
  ['the full date has a short weekday', /date(-time)? styles$/, /^ak\b/],
  ['the pattern for a month alone adds a prefix', /^skeletons$/, /^dz\b/],
];

export const DEPARTURES = [...HIDDEN, ...OTHER_IN_INTL, ...NOT_PROBED];
