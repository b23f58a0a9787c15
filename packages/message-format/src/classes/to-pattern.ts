import { ChoiceFormat } from '@x/choice-format';
import { DateFormat, SimpleDateFormat } from '@x/date-format';
import type { Format } from '@x/format';
import { ListFormat } from '@x/list-format';
import { DecimalFormat, NumberFormat } from '@x/number-format';
import { isA } from './is-a.js';
import { builtInFormat, type Settings } from './subformats.js';
import { TypeFormat } from './type-format.js';

/** What follows an argument's index in `toPattern`, such as `,number,percent`. A format with no pattern gives `''`. */
export function describeSubformat(format: Format | null, settings: Settings): string {
  if (format instanceof TypeFormat) return format.style ? `,${format.type},${format.style}` : `,${format.type}`;
  if (isA(format, ChoiceFormat)) return `,choice,${quoteBraces(format.toPattern())}`;
  // Java quirk: a pattern that equals a stock format comes back under that format's name.
  const stock = stockStyles(format).find((each) => {
    const [type, style = ''] = each.split(',');
    return format!.equals(builtInFormat(type!, style, settings));
  });
  if (stock) return `,${stock}`;
  if (isA(format, DecimalFormat)) return `,number,${quoteBraces(format.toPattern())}`;
  return isA(format, SimpleDateFormat) ? `,date,${quoteBraces(format.toPattern())}` : '';
}

function stockStyles(format: Format | null): string[] {
  if (format instanceof NumberFormat) {
    return ['', ',currency', ',percent', ',integer', ',compact_short', ',compact_long'].map((each) => `number${each}`);
  }
  if (format instanceof DateFormat) {
    return ['', ',short', ',long', ',full'].flatMap((each) => [`date${each}`, `time${each}`]);
  }
  return format instanceof ListFormat ? ['list', 'list,or', 'list,unit'] : [];
}

/** Quotes the bare braces of a subformat's pattern, and joins quoted stretches that come to adjoin. */
function quoteBraces(pattern: string): string {
  let result = '';
  // Whether a quote is open in `pattern`, and whether one is in `result`.
  let wasQuoted = false;
  let isQuoted = false;
  for (const [char] of pattern.matchAll(/''|./gs)) {
    if (char === "'") {
      wasQuoted = !wasQuoted;
      continue;
    }
    // A doubled apostrophe is the same inside and outside quotes.
    const quote: boolean = char === "''" ? isQuoted : wasQuoted || char === '{' || char === '}';
    result += quote === isQuoted ? char : `'${char}`;
    isQuoted = quote;
  }
  return isQuoted ? `${result}'` : result;
}
