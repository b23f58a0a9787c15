import { ChoiceFormat } from '@x/choice-format';
import * as format from '@x/format';
import * as lists from '@x/list-format';
import { NumberFormat } from '@x/number-format';
import * as printf from '@x/printf';
import {
  boolean,
  called,
  double,
  fieldPosition,
  integer,
  just,
  list,
  locale,
  localeOptions,
  made,
  nullable,
  numeric,
  optional,
  options,
  parsePosition,
  refusing,
  string,
  timeZone,
} from '../kinds.js';
import { functions, methods, statics } from '../row.js';

const { FieldPosition, ParsePosition } = format;
const { ListFormat } = lists;

const index = integer(1);
const text = string('a');
const reading = { text, position: parsePosition };
const callback = just(() => '', 'function');
const choices = [
  { limits: list(double(0)), formats: list(text) },
  { limits: list(double(0)), closures: list(boolean), formats: list(text) },
];
const PATTERNS = ['{0},{1}', '{0},{1}', '{0},{1}', '', ''];
const items = just(['a'], 'array');
const listOptions = { type: just('or'), style: just('short') };

export const formatRows = [
  ...functions(format, {
    createFormatFunction: { write: callback, toText: optional(made(() => () => '', 'function')) },
    parseWith: { ...reading, expected: text, read: callback },
  }),
  ...statics('FieldPosition', FieldPosition, {
    new: [
      { field: called('attribute', nullable(index)) },
      { attribute: called('field', just(NumberFormat.Field.SIGN, 'null', 'integer')), field: optional(index) },
    ],
  }),
  ...methods('FieldPosition', () => new FieldPosition(0), { 'setBeginIndex setEndIndex': { index } }),
  ...statics('ParsePosition', ParsePosition, { new: { index: optional(index) } }),
  ...methods('ParsePosition', () => new ParsePosition(), { 'setIndex setErrorIndex': { index } }),

  ...statics('ChoiceFormat', ChoiceFormat, {
    new: [{ pattern: called('formats', string('0#a')) }, ...choices],
    nextDouble: { value: double(1), positive: optional(boolean) },
    previousDouble: { value: double(1) },
  }),
  ...methods('ChoiceFormat', () => new ChoiceFormat('0#a'), {
    applyPattern: { pattern: string('0#a') },
    format: { value: numeric, fieldPosition },
    'parse parseObject': reading,
    setChoices: choices,
  }),

  ...functions(lists, { createListFormatter: { options: options({ ...localeOptions, ...listOptions }) } }),
  ...methods('FormatFunction', lists.createListFormatter, { 'call toParts': { value: called('list', list(text)) } }),
  ...statics('ListFormat', ListFormat, {
    getInstance: [
      {
        locale: called('patterns', optional(locale)),
        type: optional(listOptions.type),
        style: optional(listOptions.style),
      },
      {
        patterns: called(
          'locale',
          refusing(just(PATTERNS, 'undefined', 'string'), { '[null]': PATTERNS.with(0, null!) }),
        ),
      },
    ],
  }),
  ...methods('ListFormat', () => ListFormat.getInstance('en'), {
    format: { list: items, fieldPosition },
    'formatToCharacterIterator formatToParts': { list: items },
    'parse parseObject': reading,
  }),

  ...functions(printf, {
    sprintf: [
      { pattern: called('locale', text) },
      { locale: called('pattern', just(new Intl.Locale('de'), 'string')), pattern: text },
    ],
  }),
  ...statics('Formatter', printf.Formatter, {
    new: { locale: optional(locale), options: options({ data: localeOptions.data, timeZone }) },
  }),
  ...methods('Formatter', () => new printf.Formatter(), { format: { pattern: text }, setTimeZone: { timeZone } }),
];
