import { FormatField } from '@x/format';
import type { JavaField, Span } from '@x/format/internal';

/** `NumberFormat.Field`: names a field of a formatted number. */
export class NumberFormatField<Value = unknown> extends FormatField<Value> {
  /** With its grouping separators. Also the text for infinity and NaN. */
  static readonly INTEGER: NumberFormatField = new this('integer');
  static readonly FRACTION: NumberFormatField = new this('fraction');
  static readonly EXPONENT: NumberFormatField = new this('exponent');
  static readonly DECIMAL_SEPARATOR: NumberFormatField = new this('decimal separator');
  static readonly SIGN: NumberFormatField = new this('sign');
  static readonly GROUPING_SEPARATOR: NumberFormatField = new this('grouping separator');
  static readonly EXPONENT_SYMBOL: NumberFormatField = new this('exponent symbol');
  static readonly PERCENT: NumberFormatField = new this('percent');
  static readonly PERMILLE: NumberFormatField = new this('per mille');
  static readonly CURRENCY: NumberFormatField = new this('currency');
  static readonly EXPONENT_SIGN: NumberFormatField = new this('exponent sign');
  /** Of a compact number only. */
  static readonly PREFIX: NumberFormatField = new this('prefix');
  /** Of a compact number only. */
  static readonly SUFFIX: NumberFormatField = new this('suffix');
}

const FIELD_NAMES: Readonly<Record<string, Exclude<keyof typeof NumberFormatField, 'prototype'>>> = {
  integer: 'INTEGER',
  nan: 'INTEGER',
  infinity: 'INTEGER',
  fraction: 'FRACTION',
  exponentInteger: 'EXPONENT',
  decimal: 'DECIMAL_SEPARATOR',
  minusSign: 'SIGN',
  group: 'GROUPING_SEPARATOR',
  exponentSeparator: 'EXPONENT_SYMBOL',
  percentSign: 'PERCENT',
  perMilleSign: 'PERMILLE',
  currency: 'CURRENCY',
  exponentMinusSign: 'EXPONENT_SIGN',
  prefix: 'PREFIX',
  suffix: 'SUFFIX',
};

/** What Java calls a field that one of the number writers opened. */
export function javaFieldsOf({ type, detail }: Span): JavaField[] {
  const name = FIELD_NAMES[type === 'literal' ? (detail as string) : type];
  if (!name) return [];
  const id = ['INTEGER', 'FRACTION'].indexOf(name);
  return [{ attribute: NumberFormatField[name], id: id < 0 ? undefined : id }];
}
