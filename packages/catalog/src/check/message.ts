import type { MessageNode } from '@x/message-format';
import type { Settings } from '../options/options.js';
import { probeArgument } from '../read/format-types.js';
import {
  hasPlaceholder,
  hasQuoting,
  isPlainText,
  type Message,
  readMessage,
  syntaxOf,
  type TextSyntax,
} from '../read/message.js';
import type { Fault } from '../report/finding.js';
import { quote } from '../report/wording.js';
import type { LookUp } from '../syntax/bean-validation/references.js';
import type { MessagePlace } from '../syntax/spring.js';
import { type Arguments, checkArguments } from './arguments.js';
import { withAssumedUse } from './assumed-use.js';
import { checkChoice, checkChoiceSeparators } from './choices.js';
import { checkDateLetters } from './date-letters.js';
import { checkDoubledApostrophes } from './doubled-apostrophes.js';
import { checkEmptyBranches } from './empty-branches.js';
import { quotingOf } from './literals.js';
import { mendApostrophes } from './mend-apostrophes.js';
import { checkNumberPattern } from './number-pattern.js';
import { checkHiddenCounts, checkPlural, checkRepeatedKeys } from './plurals.js';
import { checkQuoting, UNQUOTED } from './quoting.js';
import { checkSelectKeys } from './selects.js';

export interface CheckedMessage extends Message, Arguments {}

export interface MessageContext extends MessagePlace {
  readonly settings: Settings;
  /** The language tag of the message's file. */
  readonly tag: string;
  /** The text of the base message. Absent for the base message itself, and if there is none. */
  readonly baseValue: string | undefined;
  /** The same as it was read. Also absent if it is broken. */
  readonly base: CheckedMessage | string | undefined;
  readonly lookUp: LookUp;
  readonly seeksMends: boolean;
}

export interface MessageCheck {
  /** A string is a text that is no pattern. Absent if Java refuses the pattern. */
  readonly message?: CheckedMessage | string;
  readonly faults: readonly Fault[];
}

const NO_ARGUMENTS: Arguments = { uses: [], swallowed: /* @__PURE__ */ new Set() };

const APOSTROPHE_RULES: readonly string[] = ['lost-apostrophe', 'swallowed-placeholder', 'doubled-apostrophe'];

/** Runs every rule about one message. */
export function checkMessage(value: string, context: MessageContext): MessageCheck {
  const syntax = syntaxOf(value, context.baseValue, context.settings, context);
  const checked = checkInSyntax(value, syntax, context);
  const { message, faults } = checked;
  if (!faults.some(isAboutApostrophes) || takesArguments(value, message, syntax, context)) return checked;
  return { ...checked, faults: faults.map((fault) => (isAboutApostrophes(fault) ? withAssumedUse(fault) : fault)) };
}

function isAboutApostrophes({ rule, splices }: Fault): boolean {
  return APOSTROPHE_RULES.includes(rule) || (rule === 'invalid-pattern' && splices !== undefined);
}

/** Whether the message or its base has a placeholder, even one that an apostrophe has swallowed. */
function takesArguments(
  value: string,
  message: MessageCheck['message'],
  syntax: TextSyntax,
  { base, baseValue = '', settings }: MessageContext,
): boolean {
  if ([message, base].some((each) => typeof each === 'object' && each.uses.length > 0)) return true;
  return hasQuoting(syntax) && [value, baseValue].some((text) => hasPlaceholder(text, { syntax, tags: settings.tags }));
}

function checkInSyntax(value: string, syntax: TextSyntax, context: MessageContext): MessageCheck {
  const base = typeof context.base === 'string' ? NO_ARGUMENTS : context.base;
  const doubled = hasQuoting(syntax) ? [] : checkDoubledApostrophes(value);
  const { tags, styles, customTypes, placeholder, rawWithoutArguments } = context.settings;
  const options = { syntax, tags, styles, customTypes, placeholder, rawWithoutArguments };
  if (isPlainText(value, options)) {
    return { message: value, faults: base ? [...doubled, ...checkArguments(NO_ARGUMENTS, base, syntax)] : doubled };
  }

  const read = (pattern: string): Message | Fault => readMessage(pattern, options, context.lookUp);
  // A mend must not turn text that prints badly into an argument that Java refuses.
  const isValid = (mended: Message): boolean => !checkNodes(mended, context).some(isRefusal);
  const mend = (): Fault['splices'] =>
    context.seeksMends ? mendApostrophes(value, namesOf(base), read, isValid) : undefined;
  const parsed = read(value);
  const mayQuote = hasQuoting(syntax) && value.includes("'");
  if ('rule' in parsed) {
    return { faults: mayQuote ? [{ ...parsed, splices: mend() }] : [parsed] };
  }

  const quoting = mayQuote ? checkQuoting(parsed, namesOf(base)) : UNQUOTED;
  const splices = quoting.faults.some(isStray) ? mend() : undefined;
  // Not a spread, which is slow in V8 where it adds a member, and this runs for every pattern.
  const message = Object.assign(parsed, { swallowed: quoting.swallowed });
  const faults = [
    ...doubled,
    // One mend serves all the stray apostrophes of a message.
    ...quoting.faults.map((fault) => (isStray(fault) ? { ...fault, splices } : fault)),
    ...checkNodes(parsed, context),
    ...checkBranches(parsed, context),
    ...parsed.unresolved.map(faultOfReference),
    ...(base ? checkArguments(message, base, syntax) : []),
  ];
  return faults.some(isRefusal) ? { faults } : { message, faults };
}

/** The rules that need the whole of a message with branches, or its base. */
function checkBranches(message: Message, { base, tag }: MessageContext): Fault[] {
  if (!message.nodes.some((node) => 'branches' in node)) return [];
  return [
    ...checkChoiceSeparators(message),
    ...checkEmptyBranches(message),
    ...checkHiddenCounts(message, tag),
    ...(typeof base === 'object' ? checkSelectKeys(message, base) : []),
  ];
}

function checkNodes(message: Message, context: MessageContext): Fault[] {
  return message.nodes.flatMap((node) => checkNode(node, message, context));
}

function checkNode(node: MessageNode, message: Message, { settings, tag }: MessageContext): Fault[] {
  const { pattern, syntax } = message;
  switch (node.kind) {
    case 'argument': {
      if (!node.type || settings.customTypes.has(node.type)) return [];
      const probed = probeArgument(node, syntax);
      const localized = checkNumberPattern(node);
      if ('rule' in probed) return [{ ...probed, mend: localized[0]?.mend ?? probed.mend }];
      return [...localized, ...checkDateLetters(node, pattern)];
    }
    case 'choice':
      return checkChoice(node, pattern, quotingOf(message));
    case 'plural':
      return [...checkRepeatedKeys(node), ...checkPlural(node, tag)];
    case 'select':
      return checkRepeatedKeys(node);
    default:
      return [];
  }
}

function faultOfReference({ name, offset, isKey }: Message['unresolved'][number]): Fault {
  if (isKey) {
    const message = `${quote(name)} is a key, but only a validator fills one in, and nothing shows that one reads this message`;
    return {
      rule: 'unknown-reference',
      message,
      mend: 'If one does, give the file the syntax bean-validation',
      offset,
    };
  }
  const message = `${quote(name)} is no attribute and no key of this bundle, so it is printed as written`;
  const mend = /^(javax|jakarta|org\.hibernate)\.validat/.test(name)
    ? "Java finds this key in the validator's jar, which is not read here. Add it to this bundle"
    : 'Add the key, or mend its name';
  return { rule: 'unknown-reference', message, mend, offset };
}

function isRefusal({ rule }: Fault): boolean {
  return rule === 'invalid-pattern';
}

function isStray({ rule }: Fault): boolean {
  return rule !== 'quoted-placeholder';
}

/** A translation may quote an argument that the base quotes too, though the base also shows it. */
function namesOf(base: Arguments | undefined): Set<string> {
  return new Set(base?.uses.map(({ name }) => String(name)).filter((name) => !base.swallowed.has(name)));
}
