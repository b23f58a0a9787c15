import { type DataReader, defineDomain, keywordOf, memoize } from '@x/locale/internal';
import { NUMBERS_SHAPE, type NumbersData, type NumberSymbols } from './numbers.js';
import { numbersFromIntl } from './numbers-from-intl.js';

export const readNumbers: DataReader<NumbersData> = /* @__PURE__ */ defineDomain(
  'numbers',
  NUMBERS_SHAPE,
  numbersFromIntl,
);

const hostNumbers = /* @__PURE__ */ memoize(numbersFromIntl);

/** The symbols of the numbering system that the tag asks for. */
export function symbolsOf(tag: string, { symbols, numberingSystems }: NumbersData): NumberSymbols {
  const system = keywordOf(tag, 'nu');
  if (!system) return symbols;
  return numberingSystems?.[system] ?? { ...symbols, digits: hostNumbers(tag).symbols.digits };
}
