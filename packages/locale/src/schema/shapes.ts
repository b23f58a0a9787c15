// What schema 1 asks of each domain's data. The package that reads a domain has its type, which documents each member.
import type { Shape } from './shape.js';

const TEXTS: Shape = { '*': '' };
const PLURAL_FORMS: Shape = { '*': '', other: '' };

function numbersShape(): Shape {
  const required = ['digits', 'decimal', 'group', 'minus', 'percent', 'perMille', 'exponent', 'infinity', 'nan'];
  const symbols = Object.fromEntries(['*', ...required].map((key) => [key, '']));
  return {
    symbols,
    patterns: { '*': '', decimal: '', percent: '', currency: '' },
    'numberingSystems?': { '*': symbols },
    'minimumGroupingDigits?': 0,
    'currencySymbols?': TEXTS,
    'regionCurrencies?': TEXTS,
    'currencyDigits?': { '*': 0 },
  };
}

const names = (length: number): Shape => ({ short: ['', length], long: ['', length], 'narrow?': ['', length] });
const byStyle = (shape: Shape): Shape => ({ full: shape, long: shape, medium: shape, short: shape });

const patternsShape = (): Shape => ({ date: byStyle(''), time: byStyle(''), dateTime: byStyle(byStyle('')) });

function calendarShape(eras: number): Record<string, Shape> {
  const patterns = patternsShape();
  return {
    eras: names(eras),
    patterns,
    'dateTimeFormatterPatterns?': patterns,
    'dateTimeFormatterEras?': names(eras),
    'firstYear?': '',
  };
}

function calendarsShape(): Shape {
  const system = (eras: number): Shape => ({
    eras: names(eras),
    'months?': names(12),
    'standaloneMonths?': names(12),
    patterns: patternsShape(),
    'skeletons?': TEXTS,
  });
  return { '*': system(1), 'roc?': system(2), 'japanese?': system(6) };
}

function datesShape(): Shape {
  return {
    ...calendarShape(2),
    digits: '',
    months: names(12),
    'standaloneMonths?': names(12),
    weekdays: names(7),
    'standaloneWeekdays?': names(7),
    amPm: names(2),
    'quarters?': names(4),
    'standaloneQuarters?': names(4),
    'dayPeriods?': [{ from: 0, before: 0, short: '', long: '', narrow: '' }],
    'calendars?': { 'buddhist?': calendarShape(2), 'japanese?': calendarShape(6) },
    'preferredCalendar?': calendarsShape(),
    'weeks?': { '*': { firstDayOfWeek: 0, minimalDaysInFirstWeek: 0 } },
    'patternChars?': '',
    'skeletons?': TEXTS,
    'hourLetter?': '',
  };
}

function listsShape(): Shape {
  const patterns = { start: '', middle: '', end: '', two: '', 'three?': '' };
  const styles = { full: patterns, short: patterns, narrow: patterns };
  return { standard: styles, or: styles, unit: styles };
}

function unitsShape(): Shape {
  const powers = { 'square?': PLURAL_FORMS, 'cubic?': PLURAL_FORMS };
  const width = {
    units: { '*': PLURAL_FORMS },
    per: '',
    'times?': '',
    'isEachFactorPlural?': true,
    ...powers,
    'genders?': { '*': powers },
    'prefixes?': TEXTS,
  };
  return { wide: width, short: width, narrow: width, durations: { hm: '', hms: '', ms: '' } };
}

/** By domain. */
export const SHAPES: Readonly<Record<string, Shape>> = {
  numbers: /* @__PURE__ */ numbersShape(),
  compact: { short: { '*': PLURAL_FORMS }, long: { '*': PLURAL_FORMS } },
  currencies: {
    names: { '*': { 'name?': '', 'plurals?': PLURAL_FORMS, 'narrowSymbol?': '' } },
    'amountPatterns?': PLURAL_FORMS,
  },
  plurals: { 'cardinal?': TEXTS, 'ordinal?': TEXTS },
  dates: /* @__PURE__ */ datesShape(),
  calendars: /* @__PURE__ */ calendarsShape(),
  zones: {
    names: { '*': { 'short?': TEXTS, 'long?': TEXTS } },
    'metazones?': TEXTS,
    'gmtFormat?': '',
    'gmtZeroFormat?': '',
    'hourFormat?': '',
  },
  rbnf: { 'spellout?': '', 'ordinal?': '', 'duration?': '', 'numberingSystem?': '', 'capitalizedIn?': [''] },
  collation: { rules: '', 'strength?': 0, 'decomposition?': 0 },
  lists: /* @__PURE__ */ listsShape(),
  units: /* @__PURE__ */ unitsShape(),
};
