import { memoize } from '@x/base';
import type { Locale, LocaleLike } from '@x/locale';
import type { BundleOptions } from './options.js';

/** The last answer for one base name and locale, with the options that it was for. */
interface Slot<Answer> {
  answer?: Answer;
  options?: Pick<BundleOptions, 'fallbackLocale' | 'encoding'>;
  locales?: readonly LocaleLike[] | undefined;
  absentStatuses?: readonly number[] | undefined;
}

/**
 * What lookups in one source have found. Servers ask for a bundle in each request, and this answers them before the
 * locale is parsed or a chain is made. Like every `memoize`, it is emptied when the default locale changes.
 */
export class Answers<Answer> {
  readonly #byBaseName = memoize(() => memoize((): Slot<Answer> => ({})));

  find(baseName: string, locale: LocaleLike | undefined, options: BundleOptions): Answer | undefined {
    const slot = this.#slotOf(baseName, locale);
    const kept = slot?.options;
    if (!kept || typeof options !== 'object' || options === null) return undefined;
    const isSame =
      kept.fallbackLocale === options.fallbackLocale &&
      kept.encoding === options.encoding &&
      isSameList(slot.absentStatuses, options.absentStatuses) &&
      isSameList(slot.locales, options.locales);
    return isSame ? slot.answer : undefined;
  }

  keep(baseName: string, locale: LocaleLike | undefined, options: BundleOptions, answer: Answer): void {
    const slot = this.#slotOf(baseName, locale);
    const { locales, absentStatuses, fallbackLocale, encoding } = options;
    // Another iterable may have been used up, and cannot be compared.
    if (!slot || (locales !== undefined && !isList(locales))) return;
    slot.answer = answer;
    slot.options = { fallbackLocale, encoding };
    slot.locales = locales && [...locales];
    slot.absentStatuses = absentStatuses && [...absentStatuses];
  }

  #slotOf(baseName: string, locale: LocaleLike | undefined): Slot<Answer> | undefined {
    const key = keyOf(locale);
    return typeof baseName === 'string' && key !== undefined ? this.#byBaseName(baseName)(key) : undefined;
  }
}

/** The keys of locale objects, which are immutable. */
const keys = new WeakMap<object, string>();
/** No language tag starts with this. */
const MARK = '\0';

function keyOf(locale: LocaleLike | undefined): string | undefined {
  if (locale === undefined) return MARK;
  if (typeof locale === 'string') return locale.startsWith(MARK) ? undefined : locale;
  let key = keys.get(locale);
  if (key === undefined && isLocale(locale)) {
    // Java's constructor checks no field, so the name alone could be that of two locales.
    key = [MARK, locale.getLanguage(), locale.getCountry(), locale.toString()].join(MARK);
    keys.set(locale, key);
  }
  return key ?? (locale instanceof Intl.Locale ? locale.toString() : undefined);
}

function isLocale(locale: object | null): locale is Locale {
  return locale !== null && typeof (locale as Partial<Locale>).getCountry === 'function';
}

function isList(items: Iterable<unknown>): boolean {
  return Array.isArray(items) || items instanceof Set;
}

function isSameList(kept: readonly unknown[] | undefined, given: Iterable<unknown> | undefined): boolean {
  if (kept === undefined || given === undefined) return kept === given;
  if (!isList(given)) return false;
  const list = Array.isArray(given) ? (given as readonly unknown[]) : [...given];
  return kept.length === list.length && kept.every((item, index) => item === list[index]);
}
