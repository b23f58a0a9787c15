import * as java from '@x/message-format';
import * as icu from '@x/message-format/icu';
import { DecimalFormat } from '@x/number-format';
import {
  boolean,
  fieldPosition,
  integer,
  just,
  list,
  locale,
  localeOptions,
  made,
  nullable,
  OBJECTS,
  optional,
  options,
  parsePosition,
  refusing,
  string,
  timeZone,
} from '../kinds.js';
import { functions, methods, statics } from '../row.js';

const { MessageFormat } = java;
const { IcuMessageFormat } = icu;

const JAVA = '{0,date} {1,number}';
const ICU = '{a, date} {b, number}';
const pattern = string(JAVA);
const icuPattern = string(ICU);
const builtIn = { date: java.dateType, number: java.numberType };
const types = refusing(just(builtIn, ...OBJECTS), { 'a type that is no function': { ...builtIn, date: 1 } });
const messageOptions = { ...localeOptions, timeZone, currency: just('EUR'), types };
const icuOptions = { ...messageOptions, tags: boolean };
const array = just([0, 1], 'array');
const object = just({ a: 0, b: 1 }, ...OBJECTS);
// As in Java, null stands for no arguments.
const args = optional(nullable(array));
const named = optional(nullable(object));
const format = nullable(made(() => new DecimalFormat()));
const reading = { text: string('x'), position: parsePosition };
const source = (message: string) => just({ getString: () => message });
const key = string('key');
const tree = just(java.parseMessage(JAVA));
const icuTree = just(icu.parseIcuMessage(ICU));

export const messageRows = [
  ...functions(java, {
    compileMessage: { pattern, options: options(messageOptions, { types: builtIn }) },
    loadMessage: {
      stored: just(java.storeMessage(java.parseMessage(JAVA))),
      options: options(messageOptions, { types: builtIn }),
    },
    getMessage: { source: source(JAVA), key, options: options(messageOptions) },
    formatMessage: {
      source: source(JAVA),
      key,
      args,
      options: options({ ...messageOptions, rawWithoutArguments: boolean }),
    },
    'parseMessage parseMessageLeniently': { pattern },
    withStyles: {
      type: just(java.numberType, 'function'),
      styles: refusing(just({ tenths: '0.0' }, ...OBJECTS), { 'a style that is a number': { tenths: 1 } }),
    },
    'printMessage storeMessage': { tree },
  }),
  ...functions(icu, {
    compileIcuMessage: { pattern: icuPattern, options: options(icuOptions, { types: builtIn }) },
    loadIcuMessage: {
      stored: just(java.storeMessage(icu.parseIcuMessage(ICU))),
      options: options(messageOptions, { types: builtIn }),
    },
    getIcuMessage: { source: source(ICU), key, options: options(icuOptions) },
    formatIcuMessage: {
      source: source(ICU),
      key,
      args: named,
      options: options({ ...icuOptions, rawWithoutArguments: boolean }),
    },
    parseIcuMessage: { pattern: icuPattern, options: options({ tags: boolean }) },
    printIcuMessage: { tree: icuTree, options: options({ tags: boolean }) },
  }),
  ...methods('CompiledMessage', () => java.compileMessage(JAVA, { types: builtIn }), { 'call toParts': { args } }),
  ...methods('CompiledMessage', () => icu.compileIcuMessage(ICU, { types: builtIn }), {
    'call toParts': { args: named },
  }),

  ...statics('MessageFormat', MessageFormat, {
    new: { pattern, locale: optional(locale), options: options({ timeZone, types }) },
    format: { pattern },
  }),
  ...methods('MessageFormat', () => new MessageFormat('{0}'), {
    applyPattern: { pattern },
    format: { args, fieldPosition },
    formatToParts: { args },
    formatToCharacterIterator: { args: array },
    'parse parseObject': reading,
    setFormat: { elementIndex: just(0), format },
    setFormatByArgumentIndex: { argumentIndex: integer(0), format },
    'setFormats setFormatsByArgumentIndex': { formats: list(format) },
    setLocale: { locale },
  }),
  ...statics('IcuMessageFormat', IcuMessageFormat, {
    new: { pattern: icuPattern, locale: optional(locale), options: options({ timeZone, types, tags: boolean }) },
    format: { pattern: icuPattern, args: named },
  }),
  ...methods('IcuMessageFormat', () => new IcuMessageFormat('{a}'), {
    applyPattern: { pattern: icuPattern },
    format: { args: named, fieldPosition },
    formatToParts: { args: named },
    formatToCharacterIterator: { args: object },
    getFormatByArgumentName: { name: string('a') },
    'parseToMap parseObject': reading,
    setFormatByArgumentName: { name: string('a'), format },
    setLocale: { locale },
  }),
];
