import { checkOptions, checkString, memoize, wrongType } from '@x/base';
import type { TimeZoneLike } from '@x/date-format';
import { resolveZone } from '@x/date-format/internal';
import { type Locale, type LocaleData, type LocaleLike, resolveTag } from '@x/locale';
import { toLocale } from '@x/locale/internal';
import { type Context, conventionsOf, readConventions } from './conventions.js';
import { parsePrintf } from './pattern/parse.js';
import { writePrintf } from './write.js';

const parsed = /* @__PURE__ */ memoize(parsePrintf);

/** An object that writes itself for `%s`. */
export interface Formattable {
  /**
   * Returns the whole text: nothing is cut, padded or put in capitals afterwards. `formatter` has the locale and zone
   * in use. An absent width or precision is -1.
   */
  formatTo(formatter: Formatter, flags: number, width: number, precision: number): string;
}

export interface FormatterOptions {
  /** The zone of a `Date`, an epoch number or an `Instant`. The default is `TimeZone.getDefault()` at each call. */
  readonly timeZone?: TimeZoneLike | undefined;
  /** Records that win over registered and host data, for this formatter alone. */
  readonly data?: LocaleData | undefined;
}

/**
 * Formats in the language of java.util.Formatter. It keeps no output: each call returns its own string.
 *
 * `new Formatter('de-DE').format('%,.2f', 1234.5)` gives `'1.234,50'`.
 */
export class Formatter {
  readonly #locale: LocaleLike;
  #context: Context;

  constructor(locale?: LocaleLike, options: FormatterOptions = {}) {
    checkOptions(options);
    const tag = resolveTag(locale);
    this.#locale = locale ?? tag;
    const conventions = options.data === undefined ? conventionsOf(tag) : readConventions(tag, options.data);
    this.#context = { conventions, zone: undefined };
    if (options.timeZone !== undefined) this.setTimeZone(options.timeZone);
  }

  locale(): Locale {
    return toLocale(this.#locale);
  }

  /** A Calendar and a `ZonedDateTime` always show in their own zones. */
  setTimeZone(timeZone: TimeZoneLike): void {
    if (timeZone === undefined) throw wrongType('timeZone', 'an id or a TimeZone', timeZone);
    this.#context = { ...this.#context, zone: resolveZone(timeZone) };
  }

  format(pattern: string, ...args: readonly unknown[]): string {
    checkString('pattern', pattern);
    return writePrintf(parsed(pattern), args, this.#context, this);
  }
}
