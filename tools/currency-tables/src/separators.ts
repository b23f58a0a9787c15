import { inDefaultSystem, readNumbers } from '../../locale-data/src/cldr-numbers.js';
import { listLocales, ROOT } from '../../locale-data/src/locales.js';
import { escapeInvisible } from './signs.js';

export function separatorsTable(): string {
  const notations = new Map<string, string>();
  for (const { tag, parent, hasFiles } of listLocales()) {
    notations.set(tag.toLowerCase(), hasFiles ? printNotation(tag) : notations.get(parent!.toLowerCase())!);
  }

  // A locale is listed only if the search for it would otherwise end at another notation. Shorter tags are settled first.
  const listed = new Map<string, string>();
  const tags = [...notations.keys()].sort((one, other) => one.length - other.length || (one < other ? -1 : 1));
  for (const tag of tags) {
    const inherited = searchOrder(tag).find((each) => listed.has(each)) ?? ROOT;
    const notation = notations.get(tag)!;
    if (notation !== notations.get(inherited)) listed.set(tag, notation);
  }

  const rows = [...new Set(listed.values())].sort().map((notation) => {
    const locales = [...listed.keys()].filter((tag) => listed.get(tag) === notation).sort();
    return `  { ${notation}, locales: '${locales.join(' ')}' },`;
  });
  return `
interface Row {
  readonly decimal: string;
  readonly group: string;
  readonly grouping?: string;
  readonly numberingSystem?: string;
  /** The separators for Latin digits, where they are others. */
  readonly latin?: { readonly decimal: string; readonly group: string };
  readonly locales: string;
}

// prettier-ignore
export const SEPARATOR_ROWS: readonly Row[] = [
${rows.join('\n')}
];
`;
}

/** As `findRow` in @x/number-format searches. */
function searchOrder(tag: string): string[] {
  const [, language = '', script = '', region = ''] = /^([a-z]+)(-[a-z]{4}\b)?(-(?:[a-z]{2}|\d{3})\b)?/.exec(tag)!;
  return [script + region, script || region, region, ''].map((subtags) => language + subtags);
}

/** The members of a row, less those that have their default. */
function printNotation(tag: string): string {
  const numbers = readNumbers(tag);
  const system = numbers.defaultNumberingSystem;
  const [own, latin] = [system, 'latn'].map((each) => {
    const { decimal = '', group = '' } = numbers[`symbols-numberSystem-${each}`]!;
    return `decimal: '${escapeInvisible(decimal)}', group: '${escapeInvisible(group)}'`;
  });
  const [grouping] = /[#,]+0/.exec(inDefaultSystem(numbers, 'decimalFormats').standard!)!;
  const members = [own];
  if (grouping !== '#,##0') members.push(`grouping: '${grouping}'`);
  if (system !== 'latn') members.push(`numberingSystem: '${system}'`);
  if (latin !== own) members.push(`latin: { ${latin} }`);
  return members.join(', ');
}
