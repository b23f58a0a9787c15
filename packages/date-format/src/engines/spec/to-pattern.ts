import { quoteLiteral } from '../../locale-data/dates/quote.js';
import type { DatePattern } from '../../patterns/model.js';

/** Text that parses to the pattern again. */
export function printDatePattern({ fields, tail }: DatePattern): string {
  const runs = fields.map(({ lead, letter, count }) => quoteLiteral(lead) + letter.repeat(count));
  return runs.join('') + quoteLiteral(tail);
}
