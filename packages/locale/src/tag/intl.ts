import { parentTag } from '../resolve-tag.js';
import type { LocaleFields } from './fields.js';
import { printTag } from './print.js';

/** Intl refuses some well-formed tags: private use alone, a language of four letters, a repeated variant. */
export function toIntlLocale(fields: LocaleFields): Intl.Locale {
  // Engines disagree on Java's `lvariant`, and none gives it a meaning.
  const whole = printTag(fields)
    .replace(/^x-/, 'und-x-')
    .replace(/(-x)?-lvariant-.*/, '');
  // The first step only cuts a huge tag, on which Intl takes quadratic time.
  for (let tag = parentTag(`${whole}-`); ; tag = parentTag(tag)) {
    try {
      return new Intl.Locale(tag || 'und');
    } catch {
      // Try the parent.
    }
  }
}
