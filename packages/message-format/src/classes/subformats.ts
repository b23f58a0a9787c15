import { excerpt } from '@x/base';
import { ChoiceFormat } from '@x/choice-format';
import { DateFormat, SimpleDateFormat } from '@x/date-format';
import { type Format, PatternError } from '@x/format';
import { ListFormat } from '@x/list-format';
import type { Locale } from '@x/locale';
import { DecimalFormat, DecimalFormatSymbols, NumberFormat } from '@x/number-format';
import type { MessageOptions } from '../bind/message-type.js';
import { bindType, inStyle } from '../bind/scope.js';
import { keywordOf } from '../tree/keyword.js';
import type { ArgumentNode } from '../tree/model.js';
import { dateStyleOf } from '../types/date-argument.js';
import { listTypeOf } from '../types/list-argument.js';
import { TypeFormat } from './type-format.js';

/** What Java leaves to process-wide defaults, or does not have. `types` adds to the built-in ones. */
export type MessageFormatOptions = Pick<MessageOptions, 'timeZone' | 'types'>;

export interface Settings extends MessageFormatOptions {
  readonly locale: Locale;
}

/** The format that a node of `pattern` asks for, or `null` for a plain `{0}`. */
export function createSubformat(node: ArgumentNode, pattern: string, settings: Settings): Format | null {
  const { type, style } = node;
  if (!type) return null;
  if (settings.types && Object.hasOwn(settings.types, type)) {
    return new TypeFormat(type, style, bindType(node, pattern, { ...settings, syntax: 'java' }));
  }
  const format = inStyle(node, pattern, () => builtInFormat(type, style, settings));
  if (format) return format;
  if (/^(dtf_(date|time|datetime)|iso_\w+|basic_iso_date|rfc_1123_date_time)$/.test(type)) {
    const reason = `The type ${excerpt(type)} is not built in; expected it in options, as in { types: javaTimeTypes }`;
    throw new PatternError('MISSING_TYPE', reason, pattern, node.start);
  }
  const reason = `Expected the type number, date, time, choice or list, found ${excerpt(type)}`;
  throw new PatternError('UNKNOWN_TYPE', reason, pattern, node.start);
}

export function builtInFormat(type: string, style: string, settings: Settings): Format | undefined {
  const { locale } = settings;
  switch (type) {
    case 'number':
      return numberFormat(style, locale);
    case 'date':
    case 'time':
      return inZone(dateFormat(type, style, locale), settings);
    case 'choice':
      return new ChoiceFormat(style);
    case 'list':
      return ListFormat.getInstance(locale, listTypeOf(style), 'full');
    default:
      return undefined;
  }
}

function numberFormat(style: string, locale: Locale): NumberFormat {
  switch (keywordOf(style)) {
    case '':
      return NumberFormat.getInstance(locale);
    case 'currency':
      return NumberFormat.getCurrencyInstance(locale);
    case 'percent':
      return NumberFormat.getPercentInstance(locale);
    case 'integer':
      return NumberFormat.getIntegerInstance(locale);
    case 'compact_short':
      return NumberFormat.getCompactNumberInstance(locale, NumberFormat.Style.SHORT);
    case 'compact_long':
      return NumberFormat.getCompactNumberInstance(locale, NumberFormat.Style.LONG);
    default:
      return new DecimalFormat(style, DecimalFormatSymbols.getInstance(locale));
  }
}

function dateFormat(type: 'date' | 'time', style: string, locale: Locale): DateFormat {
  const named = dateStyleOf(style);
  if (!named) return new SimpleDateFormat(style, locale);
  const constant = DateFormat[named.toUpperCase() as Uppercase<typeof named>];
  return type === 'date' ? DateFormat.getDateInstance(constant, locale) : DateFormat.getTimeInstance(constant, locale);
}

export function inZone(format: DateFormat, { timeZone }: MessageFormatOptions): DateFormat {
  if (timeZone !== undefined) format.setTimeZone(timeZone);
  return format;
}
