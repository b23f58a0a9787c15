import { keywordOf } from '@x/locale';
import { CORE_SUBTAGS, hostFormat } from './host-format.js';
import { SEPARATOR_ROWS } from './separators.generated.js';

export interface Separators {
  readonly decimal: string;
  readonly group: string;
}

/** How a locale writes plain numbers, as far as that can change how they are read. */
export interface Notation extends Separators {
  /** The integer digits of a pattern. The default is `#,##0`. */
  readonly grouping?: string;
  /** The default is `latn`. */
  readonly numberingSystem?: string | undefined;
}

type Row = (typeof SEPARATOR_ROWS)[number];

/** Each has one meaning in every language. */
export const ARABIC_SEPARATORS: Separators = { decimal: '٫', group: '٬' };

/**
 * CLDR's notation for a locale whose data the host lacks; otherwise `undefined`. Chromium has under half of CLDR's
 * locales, and claims some, such as Kazakh, for which it has only the root's data.
 */
export function missingNotationOf(tag: string): Notation | undefined {
  const found = findRow(tag);
  if (!found) return undefined;
  const { row, locale } = found;
  const host = hostFormat(CORE_SUBTAGS.exec(tag)![0]);
  // An engine drops subtags from the end until it knows the rest, so de-Latn-CH gets Germany's data.
  const resolved = host.resolvedOptions().locale.toLowerCase().split('-');
  const isKnown = locale.split('-').every((subtag) => resolved.includes(subtag));
  if (isKnown && host.format(1234567.5) !== '1,234,567.5') return undefined;

  const numberingSystem = keywordOf(tag, 'nu') ?? row.numberingSystem;
  if (numberingSystem === row.numberingSystem) return row;
  // The two Arabic systems bring their own separators. The others take those of Latin digits.
  return { ...row, ...(numberingSystem?.startsWith('arab') ? ARABIC_SEPARATORS : row.latin), numberingSystem };
}

/** Those that go with Latin digits, even where the usual ones are Arabic: Egypt has `1,234.5`, and Lebanon `1.234,5`. */
export function latinSeparatorsOf(tag: string): Separators {
  const row = findRow(tag)?.row;
  return row?.latin ?? row ?? { decimal: '.', group: ',' };
}

/** The nearest locale that the table lists. One that it lacks writes as the next in this search does, or as the root. */
function findRow(tag: string): { row: Row; locale: string } | undefined {
  const [, language, script = '', region = ''] = CORE_SUBTAGS.exec(tag)!;
  for (const subtags of [script + region, script || region, region, '']) {
    const locale = language + subtags;
    const row = SEPARATOR_ROWS.find(({ locales }) => locales.split(' ').includes(locale));
    if (row) return { row, locale };
  }
  return undefined;
}
