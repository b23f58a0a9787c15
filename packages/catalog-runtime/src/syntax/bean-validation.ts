import { memoize } from '@x/base';
import type { CompiledMessage } from '@x/message-format';
import { bindMessage, BY_NAME, type FormatSource } from '@x/message-format/internal';
import { evaluate, type FormatOf } from './evaluate.js';
import { isList, javaText } from './java-text.js';
import { ATTRIBUTE_TYPE, EXPRESSION_TYPE, type StoredExpression } from './model.js';
import { memberOf, placeholderFormat, type NodeKinds, type StoredNodes } from './placeholder.js';

/** For `{0} must be at least {min}`, which an array serves as far as it goes. */
const BY_INDEX_OR_NAME: typeof BY_NAME = {
  check: (args) => BY_NAME.check(Array.isArray(args) ? { ...args } : args),
  read: (args, name) => BY_NAME.read(args, name),
};

/** Binds a message in Bean Validation's syntax, where only `formatter` knows the locale. Types other than its own go to `source`. */
export function beanValidationSyntax(
  nodes: StoredNodes,
  source: FormatSource,
  kinds: NodeKinds,
): CompiledMessage<object> {
  const withoutLocale: FormatSource = { ...source, formatFor: () => (value) => javaText(value) };
  const withOwnTypes: FormatSource = {
    ...source,
    formatOf(name, type, style) {
      if (type === ATTRIBUTE_TYPE) {
        return placeholderFormat(name, `{${name}}`, withoutLocale, (args) => shown(memberOf(args, String(name))));
      }
      if (type !== EXPRESSION_TYPE) return source.formatOf(name, type, style);
      const [written, expression] = JSON.parse(style) as StoredExpression;
      const bound = memoize((_key, ...piece: Parameters<FormatOf>) => source.formatOf(...piece));
      const formatOf: FormatOf = (...piece) => bound(piece.join(), ...piece);
      return placeholderFormat(name, written, withoutLocale, (args) => {
        const value = evaluate(expression, args, formatOf);
        return value === null ? '' : shown(value);
      });
    },
  };
  const hasIndexes = nodes.some((node) => Array.isArray(node) && typeof node[0] === 'number');
  return bindMessage(hasIndexes ? BY_INDEX_OR_NAME : BY_NAME, nodes, withOwnTypes, kinds);
}

/** An attribute that is null counts as absent, as no annotation can hold one. */
function shown(value: unknown): unknown {
  return isList(value) ? javaText(value) : (value ?? undefined);
}
