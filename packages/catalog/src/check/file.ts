import { type Entry, offsetOfValue } from '@x/resource-bundle/internal';
import { tagOf } from '../find/chain.js';
import type { Fault } from '../finding.js';
import type { Settings } from '../options.js';
import type { BundleFile } from '../read/file.js';
import { hasPlaceholder, isPlainText } from '../read/message.js';
import { checkArguments } from './arguments.js';
import { checkGarbledText } from './garbled-text.js';
import { type CheckedMessage, checkMessage } from './message.js';

export interface CheckedFile extends BundleFile {
  /** By key. A string is a text that is no pattern. A pattern that does not parse is absent. */
  readonly messages: ReadonlyMap<string, CheckedMessage | string>;
}

const NO_ARGUMENTS = { uses: [], swallowed: /* @__PURE__ */ new Set<string>() };

/** Runs the rules about messages, and adds what they find to the file's faults. */
export function checkFile(file: BundleFile, base: CheckedFile | undefined, settings: Settings): CheckedFile {
  const tag = file.suffix ? tagOf(file.suffix) : settings.baseLocale.toLanguageTag();
  const isRaw = (key: string, value: string): boolean =>
    !hasPlaceholder(base?.entries.get(key)?.value ?? '', settings) && !hasPlaceholder(value, settings);
  const messages = new Map<string, CheckedMessage | string>();
  for (const entry of file.entries.values()) {
    const { key, value } = entry;
    report(file, entry, checkGarbledText(value));
    if (settings.rawWithoutArguments && isRaw(key, value)) {
      messages.set(key, value);
      continue;
    }
    const baseMessage = base?.messages.get(key);
    if (isPlainText(value)) {
      messages.set(key, value);
      if (typeof baseMessage === 'object') report(file, entry, checkArguments(NO_ARGUMENTS, baseMessage));
      continue;
    }
    const context = { settings, tag, base: typeof baseMessage === 'string' ? NO_ARGUMENTS : baseMessage };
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
