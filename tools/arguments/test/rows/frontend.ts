import * as esbuild from '@x/catalog/esbuild';
import loader from '@x/catalog/loader';
import * as plugin from '@x/catalog/plugin';
import * as rspack from '@x/catalog/rspack';
import * as runtime from '@x/catalog/runtime';
import * as webpack from '@x/catalog/webpack';
import { persianCalendar } from '@x/date-format';
import * as react from '@x/react';
import * as server from '@x/react/server';
import { inComponent } from '../../../../packages/react/test/in-component.js';
import { configOptions } from '../options/catalog.js';
import {
  boolean,
  called,
  date,
  double,
  integer,
  just,
  list,
  localeOptions,
  nullable,
  optional,
  options,
  string,
  taking,
  timeZone,
} from '../kinds.js';
import { functions } from '../row.js';

const text = string('a');
const pluginOptions = { ...configOptions, declarations: taking(boolean, 'string') };
const loaderContext = { rootContext: '.', resourcePath: 'a.txt', resourceQuery: '', getOptions: () => ({}) };

const messages = runtime.createMessages({ version: 1, baseName: 'M', locale: 'de', messages: [['a', 'b']] });
const props = called('messages', just({ messages, id: 'a' }));
const onChange = just(() => {}, 'function');
const number = nullable(double(1));
const day = nullable(just(new Date(0)));

export const frontendRows = [
  ...[plugin, webpack, rspack, esbuild].flatMap((entry) =>
    functions(entry, { catalog: { options: options(pluginOptions) } }),
  ),
  ...functions(
    { loader: (context, source) => loader.call(context, source) },
    { loader: { this: just(loaderContext), source: text } },
  ),
  ...functions(server, { Message: { props }, preferredLocales: { acceptLanguage: optional(nullable(string('de'))) } }),
  ...functions(
    {
      MessagesProvider: inComponent(react.MessagesProvider),
      useDateField: inComponent(react.useDateField),
      useNumberField: inComponent(react.useNumberField),
    },
    {
      MessagesProvider: { props },
      useDateField: {
        options: options({
          ...{ ...localeOptions, timeZone, pattern: string('y'), dateStyle: just('long'), timeStyle: just('long') },
          ...{
            twoDigitYearStart: date,
            referenceDate: date,
            min: date,
            max: date,
            calendars: list(just(persianCalendar)),
          },
          ...{ value: day, defaultValue: day, onChange, name: string('due'), describeError: onChange },
        }),
      },
      useNumberField: {
        options: options({
          ...{ ...localeOptions, pattern: string('0'), style: just('percent'), currency: just('EUR') },
          ...{ roundingMode: just('UP'), fractionDigits: integer(2), value: number, defaultValue: number, onChange },
          ...{ name: string('amount'), describeError: onChange },
        }),
      },
    },
  ),
];
