import { LocaleData } from '@x/locale';
import { createNumberFormatter, type NumberFormat } from '@x/number-format';
import { listLocales } from '../../../tools/locale-data/src/locales.js';

export const CLDR_TAGS = listLocales().map(({ tag }) => tag);

/** Engines have data of their own for it, from before CLDR 48 gave it the apostrophe. */
const OWN_DATA = ['fr-CH'];

/** What a locale's stock format writes, and reads back. It also runs in a page, so it uses only its arguments. */
export function sample(formats: typeof NumberFormat, tag: string) {
  const format = formats.getInstance(tag);
  const text = format.format(1234567890.5);
  return { tag, text, value: format.parse(text) };
}

/** The samples that differ from what CLDR's pack gives. */
export async function misfits(samples: ReturnType<typeof sample>[]) {
  const found = [];
  for (const { tag, text, value } of samples) {
    const { default: pack } = await import(`../../locale-data/dist/numbers/${tag}.js`);
    const expected = createNumberFormatter({ locale: tag, data: new LocaleData(pack) })(1234567890.5);
    if ((text !== expected && !OWN_DATA.includes(tag)) || value !== 1234567890.5)
      found.push({ tag, text, expected, value });
  }
  return found;
}
