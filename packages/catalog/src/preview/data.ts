import type { LocaleData } from '@x/locale';
import { BEYOND_THE_HOST } from '../data/records.js';
import { cldrSource, openSource } from '../data/source.js';

const DOMAINS = [
  'numbers',
  'compact',
  'currencies',
  'plurals',
  'dates',
  'calendars',
  'zones',
  'lists',
  'units',
  'rbnf',
];

export interface PreviewData {
  readonly data: LocaleData;
  /** Why the host's data serves, though the options name a snapshot. */
  readonly notice?: string;
}

/** The records that a compiled catalog would take its formats from. `source` is the option `data`. */
export function previewData(source: string | undefined, tag: string): PreviewData {
  if (source === undefined) return { data: cldrSource(tag).data(...BEYOND_THE_HOST) };
  try {
    const sourceOf = openSource(source, [tag], false);
    return { data: sourceOf(tag).data(...DOMAINS) };
  } catch (error) {
    const { code, message } = error as Error & { code?: string };
    if (code !== 'NO_SNAPSHOT' && code !== 'SNAPSHOT_LACKS_LOCALE') throw error;
    return { ...previewData(undefined, tag), notice: `The host's locale data stands in. ${message}` };
  }
}
