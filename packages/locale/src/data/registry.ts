import { invalidateCaches } from '@x/base';
import { getRegistered, setRegistered } from './domain.js';
import { LocaleData } from './locale-data.js';
import type { LocaleRecord } from './record.js';

/**
 * Makes records win over the host's Intl, for their locale and those that inherit from it, in formats made from now
 * on. A later record replaces an earlier one of its domain and locale. If one is refused, none is registered.
 */
export function registerLocaleData(...records: readonly LocaleRecord[]): void {
  setRegistered((getRegistered() ?? new LocaleData()).with(...records));
  invalidateCaches();
}
