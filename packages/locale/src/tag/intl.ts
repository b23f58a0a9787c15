import { parentTag } from '../resolve-tag.js';
import type { LocaleFields } from './fields.js';
import { printTag } from './print.js';

/** Intl refuses some well-formed tags: private use alone, a language of four letters, a repeated variant. */
export function toIntlLocale(fields: LocaleFields): Intl.Locale {
  for (let tag = printTag(fields).replace(/^x-/, 'und-x-'); ; tag = parentTag(tag)) {
    try {
      return new Intl.Locale(tag || 'und');
    } catch {
      // Try the parent.
    }
  }
}
