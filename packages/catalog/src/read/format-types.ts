import { memoize } from '@x/base';
import { textType } from '@x/catalog-runtime/engines';
import {
  EXPRESSION_TYPE,
  formatSyntaxOf,
  PRINTF_DATE_TYPE,
  PRINTF_TYPE,
  type StoredExpression,
  TEXT_TYPE,
} from '@x/catalog-runtime/internal';
import { printfDateType, printfType } from '@x/catalog-runtime/types';
import { LimitError, PatternError } from '@x/format';
import { unitType } from '@x/measure-format';
import {
  type ArgumentNode,
  compactType,
  dateType,
  javaTimeTypes,
  listType,
  type MessageSyntax,
  type MessageTypes,
  numberType,
  timeType,
} from '@x/message-format';
import { ruleBasedTypes, skeletonType } from '@x/message-format/icu';
import type { Fault } from '../report/finding.js';
import { quote } from '../report/wording.js';
import { listFormatPieces } from '../syntax/bean-validation/format-call.js';
import type { TextSyntax } from '../syntax/choose.js';

/** These serve styles of `number`, and no pattern may name them. */
const STYLE_TYPES = ['compact', 'skeleton', 'unit'];

const OWN_TYPE = /^\$(text|printf|printfDate|property|attribute|expression)$/;

const COMMON = { number: numberType, date: dateType, time: timeType, list: listType };

/** Every type that comes with a syntax, by its key in `options.types`. */
export function builtInTypes(syntax: MessageSyntax): MessageTypes {
  return syntax === 'java'
    ? { ...COMMON, compact: compactType, ...javaTimeTypes }
    : { ...COMMON, skeleton: skeletonType, unit: unitType, ...ruleBasedTypes };
}

/** The types that serve printf, NLS and a project's own placeholder. Wicket's and Bean Validation's come with their syntax. */
export const OWN_TYPES: MessageTypes = {
  [TEXT_TYPE]: textType,
  [PRINTF_TYPE]: printfType,
  [PRINTF_DATE_TYPE]: printfDateType,
};

/** The uses of `OWN_TYPES` in an argument. */
export function listOwnTypeUses(node: ArgumentNode): Pick<ArgumentNode, 'type' | 'style'>[] {
  if (node.type !== EXPRESSION_TYPE) return Object.hasOwn(OWN_TYPES, node.type) ? [node] : [];
  const [, expression] = JSON.parse(node.style) as StoredExpression;
  return listFormatPieces(expression).flatMap((piece) =>
    typeof piece === 'string' ? [] : { type: piece[1], style: piece[2] },
  );
}

/** Where a built-in type is exported: as `name`, or as that export's `member`. */
export interface TypeSource {
  readonly from: string;
  readonly name: string;
  readonly member?: string;
}

/** `key` is one that `probeArgument` gave. */
export function sourceOfType(key: string): TypeSource {
  if (Object.hasOwn(javaTimeTypes, key)) return { from: '@x/message-format', name: 'javaTimeTypes', member: key };
  if (Object.hasOwn(ruleBasedTypes, key)) return { from: '@x/message-format/icu', name: 'ruleBasedTypes', member: key };
  if (key === 'unit') return { from: '@x/measure-format', name: 'unitType' };
  return { from: key === 'skeleton' ? '@x/message-format/icu' : '@x/message-format', name: `${key}Type` };
}

/** The keys of the built-in types that an argument needs, or what is wrong with its type or style. */
export function probeArgument(node: ArgumentNode, textSyntax: TextSyntax): readonly string[] | Fault {
  const { type, style } = node;
  const syntax = formatSyntaxOf(textSyntax);
  // The other syntaxes have types of their own, which no pattern can name.
  if (syntax !== textSyntax && OWN_TYPE.test(type)) return [];
  // Any style will do for these, and to bind one would need the locale's rules.
  if (syntax === 'icu' && Object.hasOwn(ruleBasedTypes, type)) return [type];
  const result = probe(`${syntax},${type},${style}`, syntax, type, style);
  if (result === null) {
    const mend = 'Use number, date, time, list or choice, or name a type of your own in the options';
    return { rule: 'invalid-pattern', message: `There is no type ${quote(type)}`, mend, offset: node.start };
  }
  if (!(result instanceof Error)) return result;
  const [message, offset] = result instanceof PatternError ? [result.reason, result.offset] : [result.message, 0];
  const mend = `Mend the style, or put letters and signs that are text between apostrophes`;
  return { rule: 'invalid-pattern', message, mend, offset: node.styleStart + offset };
}

/** Binds the argument, and notes each type that is asked for, since one type may hand a style on to another. */
const probe = /* @__PURE__ */ memoize(
  (_key: string, syntax: MessageSyntax, type: string, style: string): string[] | Error | null => {
    const all = builtInTypes(syntax);
    if (!Object.hasOwn(all, type) || STYLE_TYPES.includes(type)) return null;
    const asked = new Set<string>();
    const types = new Proxy(all, {
      get(_all, key: string) {
        asked.add(key);
        return all[key];
      },
    });
    try {
      types[type]!({ syntax, name: 0, type, style, types, locale: 'en-US', timeZone: 'UTC' });
      return [...asked];
    } catch (error) {
      // The unit exists, though this host has no name for it.
      if ((error as { code?: unknown }).code === 'MISSING_UNIT_DATA') return [...asked];
      if (error instanceof PatternError || error instanceof LimitError) return error;
      throw error;
    }
  },
);
