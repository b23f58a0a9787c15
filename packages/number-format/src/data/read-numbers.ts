import { memoize } from '@x/base';
import { type DataReader, defineDomain, keywordOf } from '@x/locale';
import { dataTagOf } from './host-format.js';
import type { NumbersData, NumberSymbols } from './numbers.js';
import { numbersFromIntl } from './numbers-from-intl.js';

const sharedNumbers = /* @__PURE__ */ memoize(numbersFromIntl, 1_024);

export const readNumbers: DataReader<NumbersData> = /* @__PURE__ */ defineDomain('numbers', (tag) =>
  sharedNumbers(dataTagOf(tag)),
);

/** The symbols of the numbering system that the tag asks for. The host has already applied it. */
export function symbolsOf(tag: string, data: NumbersData): NumberSymbols {
  return data.numberingSystems?.[keywordOf(tag, 'nu') ?? ''] ?? data.symbols;
}
