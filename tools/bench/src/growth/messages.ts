import { createListFormatter, ListFormat } from '@x/list-format';
import {
  choiceType,
  compileMessage,
  loadMessage,
  MessageFormat,
  numberType,
  parseMessage,
  printMessage,
  storeMessage,
} from '@x/message-format';
import { compileIcuMessage, IcuMessageFormat, parseIcuMessage, printIcuMessage } from '@x/message-format/icu';
import { type Cases, refusing, repeating, series } from './case.js';

const options = { locale: 'en-US', types: { number: numberType, choice: choiceType }, tags: true };
const ARGS = [1, 'a'];
const NAMED = { n: 1, s: 'a', b: (chunks: unknown[]): unknown => chunks };
const english = ListFormat.getInstance('en');

function java(pattern: string): unknown {
  const tree = parseMessage(pattern);
  const stored = loadMessage(storeMessage(tree), options);
  return [compileMessage(pattern, options).toParts(ARGS), stored(ARGS), printMessage(tree)];
}

function javaClass(pattern: string): unknown {
  const format = new MessageFormat(pattern, 'en-US');
  return [format.parse(format.format(ARGS)), format.formatToCharacterIterator(ARGS), format.toPattern()];
}

function icu(pattern: string): unknown {
  const message = compileIcuMessage(pattern, options);
  return [message(NAMED), message.toParts(NAMED), printIcuMessage(parseIcuMessage(pattern, options), options)];
}

function icuClass(pattern: string): unknown {
  const format = new IcuMessageFormat(pattern, 'en-US');
  return [format.parseToMap(format.format(NAMED)), format.formatToCharacterIterator(NAMED), format.getArgumentNames()];
}

export const messageCases: Cases = {
  'message: arguments': repeating('{1} and ', java),
  'message: quotes': repeating("'{''}' it''s ", java),
  'message: numbers': repeating('{0,number,0.0} ', java),
  'message: choices': repeating('{0,choice,0#a|1#{1}} ', java),
  'message: quotes in a choice': repeating("it''''s {1} ", (text) => java(`{0,choice,0#${text}}`)),
  'message: many branches': (size) => {
    const pattern = `{0,choice,${series(size, 12, (serial) => `${serial}#{1}`).join('|')}}`;
    return () => java(pattern);
  },
  'message: spaces in a type': repeating(' ', (text) => java(`{0,${text}number}`)),
  'message: spaces in a style': repeating(' ', (text) => java(`{0,number,x${text}0}`)),
  'message: open braces': refusing('{', (text) => java(`{0,number,${text}`) && java(text)),
  'MessageFormat: arguments': repeating('{1} and ', javaClass),
  'MessageFormat: numbers': repeating('{0,number,0.0} ', javaClass),
  'MessageFormat: quotes': repeating("'{''}' it''s ", javaClass),
  'MessageFormat: near matches': refusing('a', (text) =>
    new MessageFormat(`{0}${text.slice(0, text.length / 2)}b`).parse(text),
  ),

  'ICU message: arguments': repeating('{s} and ', icu),
  'ICU message: quotes': repeating("'{''}' it's ", icu),
  'ICU message: plurals': repeating('{n, plural, one {# a} other {# b}} ', icu),
  'ICU message: tags': repeating('<b>a</b> < ', icu),
  'ICU message: many branches': (size) => {
    const pattern = `{s, select, ${series(size, 12, (serial) => `k${serial} {a}`).join(' ')} other {b}}`;
    return () => icu(pattern);
  },
  'ICU message: exact plurals': (size) => {
    const pattern = `{n, plural, ${series(size, 12, (serial) => `=${serial} {a}`).join(' ')} other {b}}`;
    return () => icu(pattern);
  },
  'ICU message: spaces': repeating(' ', (text) => icu(`{n,${text}number}`)),
  'ICU message: spaces in a style': repeating(' ', (text) => icu(`{n,number,x${text}0}`)),
  'ICU message: a number skeleton': refusing('0', (text) => IcuMessageFormat.format(`{n,number,::.${text}x}`, NAMED)),
  'ICU message: a date skeleton': repeating('yMd', (text) => IcuMessageFormat.format(`{n,date,::${text}}`, NAMED)),
  'ICU message: open braces': refusing('{', (text) => icu(`{n,number,${text}`)),
  'IcuMessageFormat: arguments': repeating('{s} and {n,number} ', icuClass),

  'list: format': (size) => {
    const items = series(size, 3, () => 'a');
    return () => createListFormatter({ locale: 'en' }).toParts(items);
  },
  'list: parse': repeating('a, ', (text) => english.parse(`${text}and b`)),
  'list: parse many last items': repeating('a, and ', (text) => english.parse(text)),
  'list: a pattern': repeating("a''", (text) =>
    ListFormat.getInstance([`{0}${text}{1}`, '{0},{1}', '{0},{1}', '', '']).format(['a', 'b', 'c']),
  ),
};
