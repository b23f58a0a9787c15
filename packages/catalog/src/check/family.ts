import { memoize, toLocale } from '@x/locale/internal';
import { type Entry, listCandidates, offsetOfValue } from '@x/resource-bundle/internal';
import type { Family } from '../find/families.js';
import { type Fault, type Finding, placeFaults } from '../finding.js';
import type { Settings } from '../options.js';
import { type BundleFile, readBundleFile } from '../read/file.js';
import { hasPlaceholder, isPlainText } from '../read/message.js';
import { checkArguments } from './arguments.js';
import { checkGarbledText } from './garbled-text.js';
import { findMissingKeys, findSurplusKeys } from './keys.js';
import { type CheckedMessage, checkMessage } from './message.js';

export interface CheckedFile extends BundleFile {
  /** By key. A string is a text that is no pattern. A pattern that does not parse is absent. */
  readonly messages: ReadonlyMap<string, CheckedMessage | string>;
}

export interface CheckedFamily {
  readonly baseName: string;
  readonly files: readonly CheckedFile[];
  /** What the others are held against: the base file, or failing that the file of the base locale. */
  readonly base: CheckedFile | undefined;
  /** Those of rules that are switched off too. */
  readonly findings: readonly Finding[];
}

const NO_ARGUMENTS = { uses: [], swallowed: /* @__PURE__ */ new Set<string>() };

/** The language tag of a file's suffix. */
export const tagOf: (suffix: string) => string = /* @__PURE__ */ memoize((suffix) => toLocale(suffix).toLanguageTag());

const candidatesOf = /* @__PURE__ */ memoize(listCandidates);

/** The files that answer for a locale, the nearest first. */
export function chainOf<File extends BundleFile>(locale: string, files: readonly File[]): File[] {
  return candidatesOf(locale).flatMap(({ suffixes }) => {
    const found = suffixes.flatMap((suffix) => files.find((file) => file.suffix === suffix && !file.isMisspelt) ?? []);
    return found.slice(0, 1);
  });
}

export function checkFamily({ baseName, members }: Family, settings: Settings): CheckedFamily {
  const read = members.map((member) => readBundleFile(member, settings));
  const baseFile = chainOf(settings.baseLocale.toString(), read).at(-1);
  const base = baseFile && checkFile(baseFile, undefined, settings);
  const files = read.map((file) => (file === baseFile ? base! : checkFile(file, base, settings)));

  for (const file of files) {
    if (!base?.isReadable || !file.isReadable || file === base) continue;
    for (const fault of findSurplusKeys(file, base)) file.faults.push(fault);
    if (shouldBeComplete(file, files, settings)) file.faults.push(...findMissingKeys(file, base));
  }
  return {
    baseName,
    files,
    base,
    findings: files.flatMap(({ path, text, faults }) => placeFaults(path, text, faults)),
  };
}

/** `en_GB` beside an English base file, or `de_AT` beside `de`, need only say what differs. */
function shouldBeComplete({ suffix }: BundleFile, files: readonly BundleFile[], { baseLocale }: Settings): boolean {
  if (tagOf(suffix).split('-')[0] === baseLocale.getLanguage()) return false;
  const translations = chainOf(suffix, files).filter((file) => file.suffix !== '');
  return translations.at(-1)?.suffix === suffix;
}

function checkFile(file: BundleFile, base: CheckedFile | undefined, settings: Settings): CheckedFile {
  const tag = file.suffix ? tagOf(file.suffix) : settings.baseLocale.toLanguageTag();
  const messages = new Map<string, CheckedMessage | string>();
  for (const entry of file.entries.values()) {
    const { key, value } = entry;
    report(file, entry, checkGarbledText(value));
    const baseMessage = base?.messages.get(key);
    const baseText = base?.entries.get(key)?.value ?? '';
    if (settings.rawWithoutArguments && !hasPlaceholder(baseText, settings) && !hasPlaceholder(value, settings)) {
      messages.set(key, value);
      continue;
    }
    const context = { settings, tag, base: typeof baseMessage === 'string' ? NO_ARGUMENTS : baseMessage };
    if (isPlainText(value)) {
      messages.set(key, value);
      if (context.base) report(file, entry, checkArguments(NO_ARGUMENTS, context.base));
      continue;
    }
    const { message, faults } = checkMessage(value, context);
    if (message) messages.set(key, message);
    report(file, entry, faults);
  }
  return Object.assign(file, { messages });
}

/** Keeps the first fault of each rule: one mend usually serves them all, and placing each costs a walk along the line. */
function report(file: BundleFile, entry: Entry, faults: readonly Fault[]): void {
  if (faults.length === 0) return;
  const rules = new Set<string>();
  for (const fault of faults) {
    if (rules.has(fault.rule)) continue;
    rules.add(fault.rule);
    const { rule, message, mend, offset = 0 } = fault;
    file.faults.push({ rule, message, mend, offset: offsetOfValue(file.text, entry, offset), keys: [entry.key] });
  }
}
