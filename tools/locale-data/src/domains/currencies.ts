import type { CurrenciesData, CurrencyNames } from '@x/number-format';
import { inDefaultSystem, readCurrencies, readNumbers } from '../cldr-numbers.js';
import type { Texts } from '../cldr.js';
import { pick, unlessSame } from '../objects.js';
import { pluralForms } from '../plural-forms.js';

export function currenciesData(locale: string): CurrenciesData {
  const amountPatterns = pluralForms(inDefaultSystem(readNumbers(locale), 'currencyFormats'), 'unitPattern');
  return {
    names: pick(readCurrencies(locale), /(.+)/, (currency, code) => unlessSame(namesOf(currency, code), {})),
    amountPatterns: unlessSame(amountPatterns, { other: '{0} {1}' }),
  };
}

function namesOf(currency: Texts, code: string): CurrencyNames {
  const name = currency.displayName ?? code;
  return {
    name: unlessSame(name, code),
    plurals: unlessSame(pluralForms(currency, 'displayName', name), { other: name }),
    narrowSymbol: unlessSame(currency['symbol-alt-narrow'], currency.symbol ?? code),
  };
}
