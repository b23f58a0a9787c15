import { USUAL_SIGNS } from '../currency/signs.generated.js';

/** Signs in everyday use that CLDR lacks. Most are the currency's name, cut short. */
const EVERYDAY_SIGNS: Readonly<Record<string, string>> = {
  CAD: 'C$',
  CHF: 'Fr. SFr.',
  CNY: '元 RMB',
  HKD: '元',
  INR: 'Rs.',
  JPY: '円',
  KRW: '원',
  RUB: 'руб. р.',
  SGD: 'S$',
  SVC: 'C ₡',
  TWD: '元',
  VND: 'đ',
};

/** A kwacha, a kyat or a kina is `K`, but `5K` may mean five thousand. */
const MULTIPLES = /^[KMBT]$/;

/** What people write for a currency, besides its code: `$`, `US$` and `$US` for `USD`. `narrowSymbol` is the locale's. */
export function usualSignsOf(currency: string, narrowSymbol: string | undefined): string[] {
  const listed = [USUAL_SIGNS[currency], EVERYDAY_SIGNS[currency]].flatMap((signs) => signs?.split(' ') ?? []);
  const country = currency.slice(0, 2);
  if (narrowSymbol && narrowSymbol !== currency) listed.push(narrowSymbol);
  return listed
    .filter((sign) => !MULTIPLES.test(sign))
    .flatMap((sign) => {
      // Many currencies share a symbol, which the country's code then tells apart.
      if (/^\p{Sc}$/u.test(sign)) return [sign, country + sign, sign + country, `${sign} ${country}`];
      // An abbreviation may have its dot or not.
      const bare = sign.replace(/\.$/, '');
      return /^\p{L}{2,}$/u.test(bare) ? [bare, `${bare}.`] : [sign, bare];
    });
}
