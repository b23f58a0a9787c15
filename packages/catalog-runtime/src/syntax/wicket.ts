import type { ArgumentName, CompiledMessage } from '@x/message-format';
import { bindMessage, BY_NAME, type FormatSource } from '@x/message-format/internal';
import { PROPERTY_TYPE } from './model.js';
import { numberSignsOf } from './number-signs.js';
import { memberOf, type NodeKinds, placeholderFormat, type StoredNodes } from './placeholder.js';

/** Binds a message in Wicket's syntax. Types other than its own go to `source`. */
export function wicketSyntax(nodes: StoredNodes, source: FormatSource, kinds: NodeKinds): CompiledMessage<object> {
  const withOwnTypes: FormatSource = {
    ...source,
    formatOf(name, type, style) {
      if (type !== PROPERTY_TYPE) return source.formatOf(name, type, style);
      return placeholderFormat(name, `\${${style || name}}`, source, propertyFinder(name, source));
    },
  };
  return bindMessage(BY_NAME, nodes, withOwnTypes, kinds);
}

/** As in Wicket, `null` is no value. */
function propertyFinder(name: ArgumentName, source: FormatSource): (args: object) => unknown {
  const path = String(name);
  const steps = path.split('.');
  let formatWhole: ((value: bigint) => string) | undefined;
  return (args) => {
    const value = memberOf(args, path) ?? steps.reduce<unknown>(memberOf, args) ?? undefined;
    if (typeof value !== 'bigint' && !Number.isSafeInteger(value)) return value;
    formatWhole ??= withoutGrouping(source.formatFor(name, 'number'));
    return formatWhole(BigInt(value as number | bigint));
  };
}

/** Wicket writes a whole number with the locale's digits and minus, and in no groups. */
function withoutGrouping(format: (value: number | bigint) => string): (value: bigint) => string {
  const { group } = numberSignsOf(format);
  return (value) => format(value).replaceAll(group, '');
}
