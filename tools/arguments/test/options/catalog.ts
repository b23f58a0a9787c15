// The members of CatalogOptions, which the checker, the compiler and the plugins all take.
import { boolean, called, just, list, locale, OBJECTS, refusing, string, taking } from '../kinds.js';

const text = string('a');

export const catalogOptions = {
  baseLocale: called('locale', locale),
  classPath: list(list(text)),
  customTypes: list(text),
  data: string('cldr'),
  encoding: just('utf-8'),
  exclude: list(text),
  keepGoing: boolean,
  keys: list(text),
  usedIn: list(string(import.meta.filename)),
  locales: called('locale', list(locale)),
  regions: refusing(just(true, 'boolean', 'array'), { 'an item that is no tag': [1] }),
  markup: just({}, ...OBJECTS),
  off: list(just('week-year')),
  overrides: list(just({ files: 'a' })),
  // Any value needs another syntax than the one below.
  placeholder: taking(just(undefined), 'string'),
  plainDates: boolean,
  fields: boolean,
  pseudoLocale: boolean,
  rawWithoutArguments: boolean,
  root: string('.'),
  styles: just({}, ...OBJECTS),
  syntax: just('icu'),
  tags: boolean,
};

/** The members of ConfigOptions. */
export const configOptions = { ...catalogOptions, config: taking(just(false), 'string') };
