import { memoize, PatternError } from '@x/base';
import { choiceType, compileMessage, type MessageType, numberType } from '@x/message-format';
import { javaDateType, javaTimeOfDayType } from '@x/message-format/internal';
import type { CatalogFacts } from '../messages/origin.js';

/** `resolveArguments` is called only if the text is a pattern. */
export type FormatPattern = (pattern: string, resolveArguments: () => readonly unknown[]) => string;

/**
 * Formats patterns that the compiler never saw, such as a default message, with the options of the first catalog.
 * As in Spring, a text that is no pattern stays as it is.
 */
export function latePatterns(catalogs: readonly CatalogFacts[]): FormatPattern {
  const { options } = catalogs[0]!;
  // With data built in, a plain {0} looks as it does in the catalog's own messages.
  const formatPlain = catalogs.find((catalog) => catalog.formatPlain)?.formatPlain;
  const orPlain = (type: MessageType<never>): MessageType<never> => {
    return (context) => (formatPlain && !context.type ? formatPlain : type(context));
  };
  const builtIn = {
    number: orPlain(numberType),
    date: orPlain(javaDateType),
    time: javaTimeOfDayType,
    choice: choiceType,
  };
  const types = { ...builtIn, ...options.types };

  const compile = memoize((pattern): ((args: readonly unknown[]) => string) | null => {
    try {
      return compileMessage(pattern, { ...options, types });
    } catch (error) {
      if (error instanceof PatternError) return null;
      throw error;
    }
  });
  return (pattern, resolveArguments) => compile(pattern)?.(resolveArguments()) ?? pattern;
}
