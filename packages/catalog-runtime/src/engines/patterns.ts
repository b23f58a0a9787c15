import { checkOptions, wrongType } from '@x/base';
import type { LocaleData } from '@x/locale';
import type { ArgumentFormat, ArgumentName, MessageTypes, TypeContext } from '@x/message-format';
import type { FormatSource } from '@x/message-format/internal';
import type { Engines } from '../messages/catalog.js';
import type { SettledOptions } from '../messages/messages.js';
import { type CompiledCatalog, formatSyntaxOf } from '../model/compiled.js';
import type { NodeKind, Syntax } from './syntaxes.js';

/** What the types of a catalog are told. */
export interface CatalogContext extends SettledOptions {
  readonly catalog: CompiledCatalog;
}

/** What the patterns of a module use. */
export interface PatternParts {
  /** By name: `javaSyntax` and the like. */
  readonly syntaxes: Readonly<Record<string, Syntax>>;
  /** By name: `plainNodes` and the like. */
  readonly nodes: Readonly<Record<string, NodeKind>>;
  /** The caller's own `types` win over these. */
  readonly types?: MessageTypes;
  /** `resolvedPlurals` or `hostPlurals`. */
  readonly plurals?: (context: CatalogContext, type: 'cardinal' | 'ordinal') => unknown;
  /** `openRecords`, where the module has records. */
  readonly records?: (catalog: CompiledCatalog, options: SettledOptions) => LocaleData;
}

/** For generated modules: binds each pattern in its syntax, with the formats of the module's types. */
export function patternEngine(parts: PatternParts): NonNullable<Engines['patterns']> {
  return (catalog, options) => {
    const { types: ownTypes = {} } = options;
    checkOptions(ownTypes, 'types');
    const types = { ...parts.types, ...ownTypes };
    const context = { ...options, types, catalog, data: parts.records?.(catalog, options) ?? options.data };

    return ([syntaxName, ...nodes]) => {
      const syntax = formatSyntaxOf(syntaxName);
      const bind = (key: string, name: ArgumentName, type: string, style: string): ArgumentFormat<unknown> =>
        bindType(key, { ...context, syntax, name, type, style });
      const source: FormatSource = {
        formatOf: (name, type, style) => bind(type, name, type, style),
        formatFor: (name, kind) => bind(kind, name, '', ''),
        pluralOf: (ordinal) => parts.plurals!(context, ordinal ? 'ordinal' : 'cardinal') as never,
      };
      return parts.syntaxes[syntaxName]!(nodes as never, source as never, parts.nodes as never);
    };
  };
}

/** Asks the type that has `key` in the context's `types` for a format. */
export function bindType(key: string, context: TypeContext): ArgumentFormat<unknown> {
  const type = Object.hasOwn(context.types!, key) ? context.types![key] : undefined;
  if (typeof type === 'function') return type(context) as ArgumentFormat<unknown>;
  throw wrongType(`For argument ${context.name}, options.types.${key}`, 'a function', type, 'MISSING_TYPE');
}

/** The module whose message is being bound. */
export function catalogIn(context: TypeContext): CompiledCatalog {
  return (context as TypeContext & CatalogContext).catalog;
}
