import type { MessageNode } from '@x/message-format';
import type { Fault } from '../finding.js';
import type { Settings } from '../options.js';
import { probeArgument } from '../read/format-types.js';
import { type Message, readMessage } from '../read/message.js';
import { type Arguments, checkArguments } from './arguments.js';
import { checkChoice } from './choices.js';
import { checkDateLetters } from './date-letters.js';
import { checkPlural, checkRepeatedKeys } from './plurals.js';
import { checkQuoting } from './quoting.js';

export interface CheckedMessage extends Message, Arguments {}

export interface MessageContext {
  readonly settings: Settings;
  /** The language tag of the message's file. */
  readonly tag: string;
  /** Absent for the base message itself, and if that is missing or broken. */
  readonly base: Arguments | undefined;
}

/** Runs every rule about one pattern. There is no `message` if it does not parse. */
export function checkMessage(pattern: string, context: MessageContext): { message?: CheckedMessage; faults: Fault[] } {
  const parsed = readMessage(pattern, context.settings);
  if ('rule' in parsed) return { faults: [parsed] };

  const { base } = context;
  const quoting = checkQuoting(parsed, base?.uses ?? []);
  const message = { ...parsed, swallowed: quoting.swallowed };
  const faults = [...quoting.faults];
  for (const node of parsed.nodes) for (const fault of checkNode(node, pattern, context)) faults.push(fault);
  return { message, faults: base ? faults.concat(checkArguments(message, base)) : faults };
}

function checkNode(node: MessageNode, pattern: string, { settings, tag }: MessageContext): Fault[] {
  switch (node.kind) {
    case 'argument': {
      if (!node.type || settings.customTypes.has(node.type)) return [];
      const probed = probeArgument(node, settings.syntax);
      return 'rule' in probed ? [probed] : checkDateLetters(node);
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
