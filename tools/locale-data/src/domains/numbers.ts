import type { NumbersData, NumberSymbols } from '@x/number-format';
import { type CldrNumbers, digitsOf, inDefaultSystem, readCurrencies, readNumbers } from '../cldr-numbers.js';
import { pick, unlessSame } from '../objects.js';

export function numbersData(locale: string): NumbersData {
  const numbers = readNumbers(locale);
  const symbols = symbolsOf(numbers, numbers.defaultNumberingSystem);
  const money = inDefaultSystem(numbers, 'currencyFormats');
  const numberingSystems = pick({ ...numbers }, /^symbols-numberSystem-(\w+)$/, (_, system) =>
    unlessSame(symbolsOf(numbers, system), symbols),
  );
  return {
    symbols,
    patterns: {
      decimal: inDefaultSystem(numbers, 'decimalFormats').standard!,
      percent: inDefaultSystem(numbers, 'percentFormats').standard!,
      currency: money.standard!,
      accounting: unlessSame(money.accounting, money.standard),
    },
    numberingSystems: unlessSame(numberingSystems, {}),
    minimumGroupingDigits: unlessSame(Number(numbers.minimumGroupingDigits), 1),
    currencySymbols: pick(readCurrencies(locale), /(.+)/, ({ symbol }, code) => unlessSame(symbol, code)),
  };
}

function symbolsOf(numbers: CldrNumbers, system: string): NumberSymbols {
  const symbols = numbers[`symbols-numberSystem-${system}`]!;
  return {
    digits: digitsOf(system),
    decimal: symbols.decimal!,
    group: symbols.group!,
    minus: symbols.minusSign!,
    percent: symbols.percentSign!,
    perMille: symbols.perMille!,
    exponent: symbols.exponential!,
    infinity: symbols.infinity!,
    nan: symbols.nan!,
    plus: unlessSame(symbols.plusSign, '+'),
    patternSeparator: unlessSame(symbols.list, ';'),
    currencyDecimal: unlessSame(symbols.currencyDecimal, symbols.decimal),
    currencyGroup: unlessSame(symbols.currencyGroup, symbols.group),
  };
}
