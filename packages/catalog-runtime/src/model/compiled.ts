// Versions 2 and 3 of the compiled format, which differ in how they hold markup and number formats. Users keep these
// modules: never change what a member means, and add a version for anything that this one cannot say.
import type { resolveDateFormat } from '@x/date-format/internal';
import type { LocaleRecord } from '@x/locale';
import type { resolvePluralRules } from '@x/number-format/internal';
import type { CurrencyTable, StoredFullNumber, StoredNumber } from './numbers.js';

/** The version that the compiler writes. */
export const VERSION = 3;

/** A pattern: the name of its syntax, and then its nodes as in version 1 of a stored message. */
export type CompiledPattern = readonly [syntax: string, ...nodes: unknown[]];

/** A string is printed as it is. */
export type CompiledEntry = readonly [key: string, message: string | CompiledPattern];

/** What the module of one locale holds, besides its code. It is plain JSON, which only the compiler makes. */
export interface CompiledCatalog {
  readonly version: number;
  readonly baseName: string;
  /** The language tag that numbers and dates follow. With a `source` it is the only one that they can follow. */
  readonly locale: string;
  /** Where the data in the module is from, such as `CLDR 48`. Absent where formats are left to the host. */
  readonly source?: string;
  readonly messages: readonly CompiledEntry[];
  /** For each message that has markup, a second one from which `toHtml` and `toNodes` render it. */
  readonly markup?: readonly CompiledEntry[];
  /** What the error for a missing key adds: the first hint that lists the key, or that lists none. */
  readonly hints?: readonly (readonly [hint: string, keys?: readonly string[]])[];
  /** The keys of the texts that Spring's habit left raw, and that would read otherwise as patterns. */
  readonly raw?: readonly string[];
  /** Under that habit, the patterns as written, where formatting them with no arguments gives another text. */
  readonly patterns?: readonly (readonly [key: string, pattern: string])[];
  /** @internal By {@link formatKey}. A string names the type that serves the style. */
  readonly numbers?: Readonly<Record<string, StoredNumber | string>>;
  /** @internal By {@link formatKey}. Money, whose currency the caller may name, and numbers with an exponent. */
  readonly fullNumbers?: Readonly<Record<string, StoredFullNumber>>;
  /** @internal */
  readonly currencies?: CurrencyTable;
  /** @internal By {@link formatKey}. Each that has `zones` stands for those of the catalog. */
  readonly dates?: Readonly<Record<string, DateSpec>>;
  /** @internal */
  readonly zones?: DateSpec['zones'];
  /** @internal */
  readonly plurals?: Readonly<Partial<Record<'cardinal' | 'ordinal', PluralRules>>>;
  /** The data of the types that have no resolved form, cut down to what they read. */
  readonly records?: readonly LocaleRecord[];
  /** With the `fields` option: the records that number and date fields read. No message reads them. */
  readonly fieldRecords?: readonly LocaleRecord[];
}

export type DateSpec = ReturnType<typeof resolveDateFormat>;

export type PluralRules = NonNullable<ReturnType<typeof resolvePluralRules>>;

/** One use of a format. The type and the style are `''` for a plain `{0}` and for `#`. */
export interface FormatUse {
  readonly syntax: 'java' | 'icu';
  readonly type: string;
  readonly style: string;
}

export function formatKey({ syntax, type, style }: FormatUse): string {
  return `${syntax},${type},${style}`;
}

/** The other syntaxes leave a number or a date to Java's formats. */
export function formatSyntaxOf(syntax: string): FormatUse['syntax'] {
  return syntax === 'icu' ? 'icu' : 'java';
}
