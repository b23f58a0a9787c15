import type { MessageTree } from '@x/message-format';
import type { PlacedEntry } from '@x/resource-bundle/internal';
import { tagOf } from '../find/chain.js';
import { checkMarkup } from '../markup/check-markup.js';
import type { BundleFile } from '../read/file.js';
import type { Fault } from '../report/finding.js';
import { limitedForFile, type LookUp } from '../syntax/bean-validation/references.js';
import { checkGarbledText } from './garbled-text.js';
import { findGwtForms, keyOfForm } from './gwt.js';
import { textKeyTestOf } from './keys.js';
import { checkDoubledEscapes, checkQuestionMarks } from './lost-letters.js';
import { type CheckedMessage, checkMessage, type MessageContext } from './message.js';
import { checkPrintf, printfArgumentsOf } from './printf.js';

export interface CheckedFile extends BundleFile {
  /** By key. A string is a text that is no pattern. A pattern that Java refuses is absent. */
  readonly messages: ReadonlyMap<string, CheckedMessage | string>;
}

/** They parse HTML, which is slow enough to skip when they are off. */
const MARKUP_RULES: readonly string[] = ['unsafe-markup', 'markup-mismatch'];

const EMPTY: Fault = {
  rule: 'empty-translation',
  message: 'The translation is empty, so nothing is shown',
  mend: 'Translate it, or remove the entry to show the base text',
};

/** Runs the rules about messages, and adds what they find to the file's faults. `inherited` asks its parents. */
export function checkFile(
  file: BundleFile,
  base: CheckedFile | undefined,
  inherited: LookUp,
  errorsOnly: boolean,
): CheckedFile {
  const { baseName, settings } = file;
  const tag = file.suffix ? tagOf(file.suffix) : settings.baseLocale.toLanguageTag();
  const isTextKey = textKeyTestOf(file, base);
  const length = file.text.length + (base?.text.length ?? 0);
  const lookUp = limitedForFile((key) => file.entries.get(key)?.value ?? inherited(key), length);
  const messages = new Map<string, CheckedMessage | string>();

  for (const entry of file.entries.values()) {
    const { key, value } = entry;
    // A form of GWT's has the arguments of its message, and need show none of them.
    const formOf = keyOfForm(key, [file, base]);
    const baseKey = formOf ?? key;
    const baseValue = base?.entries.get(baseKey)?.value;
    const context = {
      baseName,
      key,
      settings,
      tag,
      baseValue,
      base: formOf ? undefined : base?.messages.get(key),
      lookUp,
      seeksMends: !errorsOnly,
    };
    const { message, faults } = checkMessage(value, context);
    if (message !== undefined) messages.set(key, message);

    if (isBlank(value)) {
      const hasOriginal = baseValue === undefined ? file.suffix !== '' && isTextKey(entry) : !isBlank(baseValue);
      // That it also lacks the base's arguments goes without saying.
      if (hasOriginal) report(file, entry, [EMPTY]);
    } else {
      report(file, entry, errorsOnly ? faults : [...faults, ...checkText(value, message, context, file.suffix !== '')]);
    }
  }
  file.faults.push(...findGwtForms(file, base));
  return { ...file, messages };
}

/** The rules that hold in every syntax. They give only warnings. */
function checkText(
  value: string,
  message: CheckedMessage | string | undefined,
  context: MessageContext,
  isTranslation: boolean,
): Fault[] {
  const { key, settings, baseValue, base } = context;
  // In printf's own syntax, and beside a placeholder of the project's, the rules about arguments have spoken.
  const isUnparsed = settings.fileSyntax !== 'printf' && !settings.placeholder;
  const printfArguments = baseValue === undefined || !isUnparsed ? undefined : printfArgumentsOf(baseValue);
  const wantsMarkup = message !== undefined && !MARKUP_RULES.every((rule) => settings.off.has(rule));
  return [
    ...checkGarbledText(value),
    ...(isTranslation ? checkQuestionMarks(value, baseValue ?? key) : []),
    ...checkDoubledEscapes(value, baseValue),
    ...(printfArguments ? checkPrintf(value, printfArguments) : []),
    ...(wantsMarkup ? checkMarkup(treeOf(message), base && treeOf(base), value, settings.markup) : []),
  ];
}

function treeOf(message: CheckedMessage | string): MessageTree | string {
  return typeof message === 'string' ? message : message.tree;
}

function isBlank(text: string): boolean {
  return !/\S/.test(text);
}

/** Keeps the first fault of each rule: one mend usually serves them all, and placing each costs a walk along the line. */
function report(file: BundleFile, entry: PlacedEntry, faults: readonly Fault[]): void {
  if (faults.length === 0) return;
  const rules = new Set<string>();
  for (const fault of faults) {
    if (rules.has(fault.rule)) continue;
    rules.add(fault.rule);
    file.faults.push({ ...fault, offset: entry.offsetOf(fault.offset ?? 0), keys: [entry.key] });
  }
}
