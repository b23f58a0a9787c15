import { memoize } from '@x/base';
import { hostTag } from '@x/locale';

/** What the root locale calls January. */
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
  if (!supported) return null;
  // Chromium claims locales whose language it lacks (`yo-BJ`), and languages that have only the root's data (`kk`, `uz`).
  const language = hostTag(languageOf(supported), Intl.DateTimeFormat);
  if (!language) return null;
  const months = monthFormat(supported);
  const isHollow = months.format(0) === ROOT_JANUARY && monthFormat(language).format(0) === ROOT_JANUARY;
  return isHollow ? null : months.resolvedOptions().locale.split('-u-')[0]!;
}, 1_024);

function monthFormat(locale: string): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { month: 'long', calendar: 'gregory', timeZone: 'UTC' });
}
