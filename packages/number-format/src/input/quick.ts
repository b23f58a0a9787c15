import { bindPlainReader, type PlainReader, READS_NOTHING } from '../read/plain.js';
import { type Grammar, hasWords } from './grammar.js';

/** The plain reader, where it gives what `readInput` does. */
export function bindQuickReader(grammar: Grammar): PlainReader {
  const { alphabet, groupings, written, layout, isMostlyWhole, rival } = grammar;
  const [decimal] = alphabet.decimals;
  const [group] = alphabet.groups;
  if (rival || !hasPlainSigns(grammar) || decimal?.length !== 1 || group?.length !== 1) return READS_NOTHING;
  // The dot that ends a sign may start a fraction: `B/.05`.
  if (written.prefix.endsWith('.')) return READS_NOTHING;
  const takesThrees = groupings.some(
    ({ groupingSize, outerGroupingSize }) => groupingSize === 3 && (outerGroupingSize || 3) === 3,
  );
  return bindPlainReader({
    decimal: isMostlyWhole ? undefined : decimal,
    group: takesThrees ? group : undefined,
    affixes: written,
    multiplier: layout.multiplier,
  });
}

/** Whether a bare number is positive, one after a minus is negative, and no word of the pattern looks like part of one. */
function hasPlainSigns({ ownForms }: Grammar): boolean {
  return ownForms.every((form) => {
    const words = [...form.prefix, ...form.suffix].join('');
    return form.negative ? words === '-' || words === '()' : !hasWords(form);
  });
}
