import { checkOptions } from '@x/base';
import { resolveTag } from '@x/locale';
import { createNumberFormatter, createNumberParser, type NumberFormatterOptions } from '@x/number-format';
import { useContext } from 'react';
import { NearestMessages } from '../nearest-messages.js';
import { type Field, type FieldValueOptions, useField } from './use-field.js';

/** `locale` and `currency` are by default those of the nearest `MessagesProvider`. */
export interface NumberFieldOptions extends NumberFormatterOptions, FieldValueOptions<number> {}

/**
 * A field that shows a number as the locale writes it, and reads it as people type it there.
 *
 * @example
 * const amount = useNumberField({ style: 'currency', defaultValue: 20 });
 * return <input {...amount.inputProps} />;
 */
export function useNumberField(options: NumberFieldOptions = {}): Field<number> {
  checkOptions(options);
  const messages = useContext(NearestMessages);
  const { locale = messages?.locale, currency = messages?.currency, pattern, style } = options;
  const settings = { ...options, locale, currency };
  const format = createNumberFormatter(settings);
  const parser = createNumberParser(settings);
  const key = [resolveTag(locale), currency, pattern, style].join();
  const notation = { key, kind: 'a number', isValue: (value: unknown) => typeof value === 'number', format, parser };
  const field = useField<number>(notation, options);
  return { ...field, inputProps: { ...field.inputProps, inputMode: style === 'integer' ? 'numeric' : 'decimal' } };
}
