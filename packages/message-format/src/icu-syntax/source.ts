import { PatternError } from '@x/base';
import { resolveTag } from '@x/locale';
import { pluralSelector } from '@x/number-format/internal';
import type { ArgumentFormat } from '../bind/message-type.js';
import { bindType, plainFormats, type Scope } from '../bind/scope.js';
import type { FormatSource } from '../bind/source.js';
import type { ArgumentNode } from '../tree/model.js';

const RULE_BASED = ['spellout', 'ordinal', 'duration'];

/** Plain formats and plural rules from a message's options. */
export function icuSource(scope: Scope): Required<Omit<FormatSource, 'formatOf'>> {
  return {
    formatFor: plainFormats(scope).formatFor,
    pluralOf: (ordinal) => pluralSelector(resolveTag(scope.locale), ordinal ? 'ordinal' : 'cardinal', scope.data),
  };
}

/** `bindType`, with a hint for the types that ICU has built in and we do not. */
export function bindIcuType(node: ArgumentNode, pattern: string, scope: Scope): ArgumentFormat<unknown> {
  if (RULE_BASED.includes(node.type) && !scope.types?.[node.type]) {
    const reason = `The type "${node.type}" is not built in; expected it in options, as in { types: ruleBasedTypes }`;
    throw new PatternError('UNSUPPORTED_TYPE', reason, pattern, node.start);
  }
  return bindType(node, pattern, scope);
}
