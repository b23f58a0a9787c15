import { digitShaper, memoize } from '@x/base';
import type { resolveZone } from '@x/date-format/internal';
import type { LocaleData } from '@x/locale';
import { resolveNumberSpec } from '@x/number-format/internal';

/** What printf takes from a locale. Signs, `e`, `NaN` and `Infinity` are the same in all of them. */
export interface Conventions {
  readonly tag: string;
  readonly data: LocaleData | undefined;
  /** Turns ASCII digits into the locale's. */
  readonly shape: (ascii: string) => string;
  readonly zero: string;
  readonly decimal: string;
  readonly group: string;
  /** One size for all groups, even in India; 0 where the locale has none. */
  readonly groupingSize: number;
  /** The language whose rules change a letter's case. */
  readonly casing: string;
}

/** All that a conversion depends on, besides its specifier and its argument. */
export interface Context {
  readonly conventions: Conventions;
  /** Absent for the default zone. */
  readonly zone: ReturnType<typeof resolveZone> | undefined;
}

/** How a locale writes a plain number. */
export interface NumberSigns extends Pick<Conventions, 'decimal' | 'group' | 'groupingSize'> {
  /** From zero to nine. */
  readonly digits: string;
}

export function readConventions(tag: string, data?: LocaleData): Conventions {
  const { symbols, layout } = resolveNumberSpec(tag, {}, data);
  return toConventions(tag, data, { ...symbols, groupingSize: layout.groupingSize });
}

export function toConventions(tag: string, data: LocaleData | undefined, signs: NumberSigns): Conventions {
  const { digits, decimal, group, groupingSize } = signs;
  return {
    tag,
    data,
    shape: digitShaper(digits),
    zero: [...digits][0]!,
    decimal,
    group,
    groupingSize,
    // Only these three have rules of their own in Java. Intl would also drop Greek accents.
    casing: /^(?:tr|az|lt)(?![a-z])/.exec(tag)?.[0] ?? 'en',
  };
}

export const conventionsOf: (tag: string) => Conventions = /* @__PURE__ */ memoize(readConventions);
