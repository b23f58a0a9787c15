// A message, a list and printf take values of any type, so the table of parameters cannot speak for them.
import { ListFormat } from '@x/list-format';
import { formatMessage, javaTimeTypes, MessageFormat } from '@x/message-format';
import { IcuMessageFormat } from '@x/message-format/icu';
import { sprintf } from '@x/printf';
import { expect, test } from 'vitest';
import { SAMPLES } from './kinds.js';

const options = { types: javaTimeTypes };
const JAVA = ['', ',number', ',number,compact_short', ',date', ',time', ',choice,0#a', ',list', ',iso_instant'];
const ICU = [
  '',
  ',number',
  ',number,::.00',
  ',date',
  ',plural,other{#}',
  ',selectordinal,other{#}',
  ',select,other{a}',
];

type Use = [name: string, use: (value: unknown) => string];

test.each<Use>([
  ...JAVA.flatMap((type): Use[] => [
    [`MessageFormat {0${type}}`, (value) => new MessageFormat(`{0${type}}`, 'en', options).format([value])],
    [`formatMessage {0${type}}`, (value) => formatMessage({ getString: () => `{0${type}}` }, 'key', [value], options)],
  ]),
  ...ICU.map((type): Use => [`IcuMessageFormat {n${type}}`, (n) => IcuMessageFormat.format(`{n${type}}`, { n })]),
  ...[...'bhscdoxefga', 'tF', 'tT'].map((letters): Use => [`%${letters}`, (value) => sprintf(`%${letters}`, value)]),
  ['an item of {0,list}', (value) => MessageFormat.format('{0,list}', [value])],
  ['an item of a ListFormat', (value) => ListFormat.getInstance('en').format([value])],
])('%s gives a text or a coded error for a value of any sort', (_, use) => {
  const uncoded = Object.entries(SAMPLES).flatMap(([sort, value]) => {
    try {
      return typeof use(value) === 'string' ? [] : `${sort}: no text`;
    } catch (error) {
      return error.code ? [] : `${sort}: ${error.message}`;
    }
  });
  expect(uncoded).toEqual([]);
});
