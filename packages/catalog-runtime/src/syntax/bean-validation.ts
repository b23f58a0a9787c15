import type { CompiledMessage } from '@x/message-format';
import { bindMessage, type FormatSource } from '@x/message-format/internal';
import { evaluate } from './evaluate.js';
import { isList, javaText } from './java-text.js';
import { ATTRIBUTE_TYPE, EXPRESSION_TYPE, type StoredExpression } from './model.js';
import { memberOf, placeholderFormat, type StoredNodes } from './placeholder.js';

/** Binds a message in Bean Validation's syntax, which knows no locale. Types other than its own go to `source`. */
export function beanValidationSyntax(nodes: StoredNodes, source: FormatSource): CompiledMessage<object> {
  const withoutLocale: FormatSource = { ...source, formatFor: () => (value) => javaText(value) };
  const withOwnTypes: FormatSource = {
    ...source,
    formatOf(name, type, style) {
      if (type === ATTRIBUTE_TYPE) {
        return placeholderFormat(name, `{${name}}`, withoutLocale, (args) => shown(memberOf(args, String(name))));
      }
      if (type !== EXPRESSION_TYPE) return source.formatOf(name, type, style);
      const [written, expression] = JSON.parse(style) as StoredExpression;
      return placeholderFormat(name, written, withoutLocale, (args) => {
        const value = evaluate(expression, args);
        return value === null ? '' : shown(value);
      });
    },
  };
  return bindMessage('icu', nodes, withOwnTypes, {});
}

/** An attribute that is null counts as absent, as no annotation can hold one. */
function shown(value: unknown): unknown {
  return isList(value) ? javaText(value) : (value ?? undefined);
}
