import type { ArgumentName, CompiledMessage } from '@x/message-format';
import { bindMessage, type FormatSource } from '@x/message-format/internal';
import { javaText } from './java-text.js';
import { PROPERTY_TYPE } from './model.js';
import { memberOf, placeholderFormat, type StoredNodes } from './placeholder.js';

/** Binds a message in Wicket's syntax. Types other than its own go to `source`. */
export function wicketSyntax(nodes: StoredNodes, source: FormatSource): CompiledMessage<object> {
  const withOwnTypes: FormatSource = {
    ...source,
    formatOf(name, type, style) {
      if (type !== PROPERTY_TYPE) return source.formatOf(name, type, style);
      return placeholderFormat(name, `\${${style || name}}`, source, propertyFinder(name));
    },
  };
  return bindMessage('icu', nodes, withOwnTypes, {});
}

/** As in Wicket, `null` is no value, and a whole number has no grouping. */
function propertyFinder(name: ArgumentName): (args: object) => unknown {
  const path = String(name);
  const steps = path.split('.');
  return (args) => {
    const value = memberOf(args, path) ?? steps.reduce<unknown>(memberOf, args) ?? undefined;
    return typeof value === 'bigint' || Number.isSafeInteger(value) ? javaText(value) : value;
  };
}
