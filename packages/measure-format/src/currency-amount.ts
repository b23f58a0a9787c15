import { checkInstance } from '@x/base';
import { Currency, type Numeric } from '@x/number-format';
import { Measure } from './measure.js';
import { MeasureUnit } from './unit/unit.js';

/** An amount of money: `new CurrencyAmount(9.99, 'EUR')`. Its unit has the type `currency`, and the code as identifier. */
export class CurrencyAmount extends Measure {
  readonly #currency: Currency;

  constructor(number: Numeric, currency: Currency | string) {
    const known = typeof currency === 'string' ? Currency.getInstance(currency) : currency;
    checkInstance('currency', known, Currency, 'a Currency or an ISO 4217 code');
    super(number, MeasureUnit.ofCurrency(known.getCurrencyCode()));
    this.#currency = known;
  }

  getCurrency(): Currency {
    return this.#currency;
  }

  /** `9.99 EUR`, as in ICU4J. */
  override toString(): string {
    return `${this.getNumber() as number} ${this.#currency.getCurrencyCode()}`;
  }
}
