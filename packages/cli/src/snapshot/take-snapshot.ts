import { type LocaleRecord, resolveTag } from '@x/locale';
import { UsageError } from '../terminal/mistake.js';
import { recordsOf } from './records.js';
import type { CollationReport, Header, LocaleReport } from './report.js';
import { findJava, runJava } from './run-java.js';

export interface SnapshotRequest {
  /** Absent for all that the JVM has. */
  readonly locales?: readonly string[];
  readonly zones?: readonly string[];
  readonly java?: string;
  /** Saves what the JVM uses for a locale that it cannot know, such as `en-UK`, in place of refusing it. */
  readonly allowUnknown?: boolean;
  /** Adds the JVM's other locales in the languages of `locales`. */
  readonly regions?: boolean;
  /** Adds each locale's collation rules. */
  readonly collation?: boolean;
  /** The domains to keep, where not all are wanted. */
  readonly only?: readonly string[];
}

export interface LocaleSnapshot {
  readonly locale: string;
  readonly records: readonly LocaleRecord[];
  /** How many locales the whole snapshot has. */
  readonly total: number;
}

/** Asks the JVM, and gives each locale as it arrives. If this ends without an error, none is missing. */
export async function* takeSnapshot(request: SnapshotRequest): AsyncGenerator<LocaleSnapshot> {
  const { locales, zones, java, allowUnknown, only } = request;
  const command = findJava(java);
  const args = [locales?.map(resolveTag), zones].map((list) => list?.join(',') ?? '--all');
  if (allowUnknown) args.push('--allow-unknown');
  if (request.regions) args.push('--regions');
  const collation = request.collation === true || only?.includes('collation');
  if (collation) args.push('--collation');
  if (only?.every((domain) => domain === 'collation')) args.push('--no-formats');
  const isKept = ({ domain }: LocaleRecord): boolean => !only || only.includes(domain) || domain === 'collation';
  let header: Header | undefined;
  let count = 0;
  for await (const line of runJava(command, args)) {
    if (header) {
      const report = line as LocaleReport | CollationReport;
      count++;
      const records = recordsOf(report, sourceOf(header)).filter(isKept);
      yield { locale: report.locale, records, total: header.localeCount };
    } else {
      header = line as Header;
      const { jdk, unknownLocales, unknownZones } = header;
      const asGiven = locales?.filter((locale) => unknownLocales.includes(resolveTag(locale))) ?? [];
      refuseUnknown(asGiven, `${jdk} has no locale`, 'a language tag such as de or pt-BR, or --allow-unknown');
      refuseUnknown(unknownZones, `${jdk} has no time zone`, 'an id such as Europe/Berlin');
    }
  }
  if (count !== header!.localeCount)
    throw new UsageError(`${command} reported ${count} of ${header!.localeCount} locales.`);
}

function sourceOf({ jdk, providers }: Header): string {
  return providers ? `${jdk} (${providers})` : jdk;
}

function refuseUnknown(names: readonly string[], complaint: string, expected: string): void {
  if (names.length > 0) throw new UsageError(`${complaint} "${names.join('", "')}". Expected ${expected}.`);
}
