import type { MessageNode } from '@x/message-format';
import type { Fault } from '../finding.js';
import type { Settings } from '../options.js';
import { probeArgument } from '../read/format-types.js';
import { hasPlaceholder, isPlainText, type Message, readMessage } from '../read/message.js';
import type { RuleName } from '../rules.js';
import { type Arguments, checkArguments } from './arguments.js';
import { checkChoice } from './choices.js';
import { checkDateLetters } from './date-letters.js';
import { checkDoubledApostrophes } from './doubled-apostrophes.js';
import { mendApostrophes } from './mend-apostrophes.js';
import { checkNumberPattern } from './number-pattern.js';
import { checkPlural, checkRepeatedKeys } from './plurals.js';
import { checkQuoting, UNQUOTED } from './quoting.js';

export interface CheckedMessage extends Message, Arguments {}

export interface MessageContext {
  readonly settings: Settings;
  /** The language tag of the message's file. */
  readonly tag: string;
  /** The text of the base message. Absent for the base message itself, and if there is none. */
  readonly baseValue: string | undefined;
  /** The same as it was read. Also absent if it is broken. */
  readonly base: CheckedMessage | string | undefined;
}

export interface MessageCheck {
  /** A string is a text that is no pattern. Absent if Java refuses the pattern. */
  readonly message?: CheckedMessage | string;
  readonly faults: readonly Fault[];
}

const NO_ARGUMENTS: Arguments = { uses: [], swallowed: /* @__PURE__ */ new Set() };
/** The rules whose findings a stray apostrophe may cause. */
const OF_APOSTROPHES: readonly RuleName[] = ['swallowed-placeholder', 'lost-apostrophe', 'invalid-pattern'];

/** Runs every rule about one message. */
export function checkMessage(value: string, context: MessageContext): MessageCheck {
  const { settings, baseValue = '' } = context;
  const base = typeof context.base === 'string' ? NO_ARGUMENTS : context.base;
  const isSpringText = settings.rawWithoutArguments && !hasPlaceholder(baseValue, settings) && !hasPlaceholder(value, settings);
  if (settings.fileSyntax === 'text' || isSpringText) return { message: value, faults: checkDoubledApostrophes(value) };
  if (isPlainText(value)) return { message: value, faults: base ? checkArguments(NO_ARGUMENTS, base) : [] };

  const checked = checkPattern(value, base, context);
  return value.includes("'") ? { ...checked, faults: withMends(checked.faults, value, base, settings) } : checked;
}

function checkPattern(pattern: string, base: Arguments | undefined, context: MessageContext): MessageCheck {
  const parsed = readMessage(pattern, context.settings);
  if ('rule' in parsed) return { faults: [parsed] };

  const quoting = pattern.includes("'") ? checkQuoting(parsed, namesOf(base)) : UNQUOTED;
  const message = { ...parsed, swallowed: quoting.swallowed };
  const faults = [
    ...quoting.faults,
    ...parsed.nodes.flatMap((node) => checkNode(node, pattern, context)),
    ...(base ? checkArguments(message, base) : []),
  ];
  return faults.some(({ rule }) => rule === 'invalid-pattern') ? { faults } : { message, faults };
}

function checkNode(node: MessageNode, pattern: string, { settings, tag }: MessageContext): Fault[] {
  switch (node.kind) {
    case 'argument': {
      if (!node.type || settings.customTypes.has(node.type)) return [];
      const probed = probeArgument(node, settings.syntax);
      const localized = checkNumberPattern(node);
      if ('rule' in probed) return [{ ...probed, mend: localized[0]?.mend ?? probed.mend }];
      return [...localized, ...checkDateLetters(node, pattern)];
    }
    case 'choice':
      return checkChoice(node, pattern, settings.syntax);
    case 'plural':
      return [...checkRepeatedKeys(node), ...checkPlural(node, tag)];
    case 'select':
      return checkRepeatedKeys(node);
    default:
      return [];
  }
}

/** Gives the faults of stray apostrophes their mend, which is one for the whole message. */
function withMends(
  faults: readonly Fault[],
  pattern: string,
  base: Arguments | undefined,
  settings: Settings,
): readonly Fault[] {
  if (!faults.some(({ rule }) => OF_APOSTROPHES.includes(rule))) return faults;
  const splices = mendApostrophes(pattern, namesOf(base), (candidate) => {
    const parsed = readMessage(candidate, settings);
    return 'rule' in parsed ? undefined : parsed;
  });
  // A bad style is not the apostrophes' doing, so it stays when they are mended.
  const parses = !('rule' in readMessage(pattern, settings));
  const isMended = ({ rule }: Fault): boolean => OF_APOSTROPHES.includes(rule) && (rule !== 'invalid-pattern' || !parses);
  return faults.map((fault) => (isMended(fault) ? { ...fault, splices } : fault));
}

function namesOf(base: Arguments | undefined): Set<string> {
  return new Set(base?.uses.map(({ name }) => String(name)));
}
