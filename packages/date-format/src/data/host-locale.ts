import { memoize } from '@x/base';
import { hostTag } from '@x/locale/internal';

/** What the root locale calls January. Chromium claims some locales, such as `kk` and `uz`, and gives them the root's data. */
const ROOT_JANUARY = 'M01';

export function languageOf(tag: string): string {
  return tag.split('-', 1)[0]!;
}

/**
 * The locale whose dates the host gives for a tag, without keywords, or `null` where it has none. Endless tags have the
 * same one (`en-US-x-a`, `en-US-x-b`), so this is the key of all that is slow to ask for.
 */
export const hostLocaleOf: (tag: string) => string | null = /* @__PURE__ */ memoize((tag: string): string | null => {
  const supported = hostTag(tag, Intl.DateTimeFormat);
  // Chromium also claims a region's locale, such as `yo-BJ`, without the language that it inherits from.
  if (!supported || !hostTag(languageOf(supported), Intl.DateTimeFormat)) return null;
  const months = new Intl.DateTimeFormat(supported, { month: 'long', calendar: 'gregory', timeZone: 'UTC' });
  return months.format(0) === ROOT_JANUARY ? null : months.resolvedOptions().locale.split('-u-')[0]!;
}, 1_024);
