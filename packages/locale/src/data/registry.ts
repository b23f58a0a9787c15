import { invalidateCaches } from '@x/base';
import { LocaleData, registeredData } from './locale-data.js';
import type { SnapshotRecord } from './record.js';
import { setRegistered } from './registered.js';

/**
 * Makes records win over the host's Intl, for their locale and those that inherit from it, in formats made from now
 * on. A later record replaces an earlier one of its domain and locale. If one is refused, none is registered.
 */
export function registerLocaleData(...records: readonly SnapshotRecord[]): void {
  setRegistered((registeredData() ?? new LocaleData()).with(...records));
  invalidateCaches();
}
