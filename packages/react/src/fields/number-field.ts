import { checkOptions } from '@x/base';
import { resolveTag } from '@x/locale';
import type { NumberFormatterOptions } from '@x/number-format';
import { useContext, useMemo } from 'react';
import { NearestMessages } from '../nearest-messages.js';
import { numberDataOf } from './catalog/numbers.js';
import { sourceOf } from './catalog/source.js';
import { useField } from './editing/use-field.js';
import type { FieldValueOptions, FormField } from './field.js';
import { numberNotation } from './notation/numbers.js';

/** `locale`, `currency` and `data` are by default those of the nearest `MessagesProvider`. */
export interface NumberFieldOptions extends NumberFormatterOptions, FieldValueOptions<number> {}

/**
 * A field that shows a number as the locale writes it, and reads it as people type it there.
 *
 * @example
 * const amount = useNumberField({ style: 'currency', defaultValue: 20 });
 * return <input {...amount.inputProps} />;
 */
export function useNumberField(options: NumberFieldOptions = {}): FormField<number> {
  checkOptions(options);
  const messages = useContext(NearestMessages);
  const { locale = messages?.locale, currency = messages?.currency, data: ownData, style } = options;
  const tag = resolveTag(locale);
  const data = useMemo(
    () => numberDataOf(sourceOf(messages, { locale: tag, data: ownData }), currency),
    [messages, tag, ownData, currency],
  );
  const field = useField(numberNotation({ ...options, locale, currency, data }), options);
  return { ...field, inputProps: { ...field.inputProps, inputMode: style === 'integer' ? 'numeric' : 'decimal' } };
}
