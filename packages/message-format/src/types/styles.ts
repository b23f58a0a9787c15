import { checkFunction, checkOptions, PatternError, wrongType } from '@x/base';
import type { MessageType } from '../bind/message-type.js';
import { bindIntlStyle } from './intl-style.js';

/**
 * What the name of a style stands for: a style as a pattern would give it, a type that serves it, or, as in FormatJS's
 * `formats`, options for `Intl.NumberFormat` or `Intl.DateTimeFormat`.
 */
export type NamedStyle<Value> = string | MessageType<Value> | Intl.NumberFormatOptions | Intl.DateTimeFormatOptions;

/**
 * A type with more styles, under names of your own. They win over the type's.
 *
 * @example
 * const types = { date: withStyles(dateType, { verbose: 'EEEE, d MMMM y' }) };
 * compileMessage('{0,date,verbose}', { locale: 'en', timeZone: 'UTC', types })([0]); // 'Thursday, 1 January 1970'
 */
export function withStyles<Value>(
  type: MessageType<Value>,
  styles: Readonly<Record<string, NamedStyle<Value>>>,
): MessageType<Value> {
  checkFunction('type', type);
  checkOptions(styles, 'styles');
  const byName = new Map(Object.entries(styles));
  for (const [name, named] of byName) {
    if (typeof named !== 'string' && Object(named) !== named) {
      throw wrongType(`styles.${name}`, 'a string, a function or an object', named);
    }
  }

  return (context) => {
    const name = context.style.trim();
    const named = byName.get(name);
    if (named === undefined) return type(context);
    if (typeof named === 'function') return named(context);
    if (typeof named === 'object') return bindIntlStyle(named, context);
    try {
      return type({ ...context, style: named });
    } catch (error) {
      // The fault's offset is in a text that the message does not hold.
      if (!(error instanceof PatternError)) throw error;
      throw new PatternError(error.code, `${error.reason}, in the style named "${name}"`, context.style, 0);
    }
  };
}
