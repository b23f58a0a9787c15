import { memoize, PatternError } from '@x/base';
import {
  choiceType,
  compileMessage,
  dateType,
  type MessageType,
  numberType,
  timeType,
  type TypeContext,
} from '@x/message-format';
import { resolvedNumberType } from '../engines/numbers.js';
import { type CompiledCatalog, formatKey } from '../model.js';
import type { Origin } from '../origin.js';

export type FormatPattern = (pattern: string, args: readonly unknown[]) => string;

/**
 * Formats patterns that the compiler never saw, such as a default message, with the options of the first catalog.
 * As in Spring, a text that is no pattern stays as it is.
 */
export function latePatterns(origins: readonly Origin[]): FormatPattern {
  const { options } = origins[0]!;
  const catalogs = origins.map(({ content }) => content as CompiledCatalog);
  const number = preferResolved(catalogs);
  const types = { number, date: dateType, time: timeType, choice: choiceType, ...options.types };
  const compile = memoize((pattern): ((args: readonly unknown[]) => string) => {
    try {
      return compileMessage(pattern, { ...options, types });
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      return () => pattern;
    }
  });
  return (pattern, args) => (/['{]/.test(pattern) ? compile(pattern)(args) : pattern);
}

/** Where a catalog has a style built in, numbers in a late pattern look like those in its own messages. */
function preferResolved(catalogs: readonly CompiledCatalog[]): MessageType<never> {
  return (context) => {
    const catalog = catalogs.find(({ numbers }) => typeof numbers?.[formatKey(context)] === 'object');
    const isMoney = /currency|¤/i.test(context.style);
    return catalog && !isMoney ? resolvedNumberType({ ...context, catalog } as TypeContext) : numberType(context);
  };
}
