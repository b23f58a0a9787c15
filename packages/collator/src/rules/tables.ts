// Makes tables from rule text, in the two ways that the JDK does, and keeps the latest.
import { ParseError } from '@x/base';
import { CollationTable } from './table.js';

/** Chinese rules are slow to read, and ported code asks for a collator at each sort. */
const TABLES_KEPT = 8;
const tables = /* @__PURE__ */ new Map<string, CollationTable>();

/** For the rules of a locale, which the JDK reads as they are written. */
export function tableAsWritten(rules: string): CollationTable {
  const table = tables.get(rules) ?? new CollationTable(rules);
  // A Map keeps its keys in the order of entry, so the first is the one that was used longest ago.
  tables.delete(rules);
  tables.set(rules, table);
  if (tables.size > TABLES_KEPT) tables.delete(tables.keys().next().value!);
  return table;
}

/** For the constructor's rules, which Java first decomposes, all but the Hangul syllables. */
export function decomposedTable(rules: string): CollationTable {
  try {
    return tableAsWritten(rules.replace(/[^\uac00-\ud7a3]+/g, (stretch) => stretch.normalize('NFD')));
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    // Decomposing can break good rules: "≠" becomes the relation "=", so Java refuses its own for Taiwan. If the fault
    // is in the rules as written too, this reports it at its place there.
    return tableAsWritten(rules);
  }
}
