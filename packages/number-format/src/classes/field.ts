import { FormatField, type JavaField, type Span } from '@x/format';

/** `NumberFormat.Field`: names a field of a formatted number. */
export class NumberFormatField<Value = unknown> extends FormatField<Value> {
  /** With its grouping separators. Also the text for infinity and NaN. */
  static readonly INTEGER: NumberFormatField = /* @__PURE__ */ new NumberFormatField('integer');
  static readonly FRACTION: NumberFormatField = /* @__PURE__ */ new NumberFormatField('fraction');
  static readonly EXPONENT: NumberFormatField = /* @__PURE__ */ new NumberFormatField('exponent');
  static readonly DECIMAL_SEPARATOR: NumberFormatField = /* @__PURE__ */ new NumberFormatField('decimal separator');
  static readonly SIGN: NumberFormatField = /* @__PURE__ */ new NumberFormatField('sign');
  static readonly GROUPING_SEPARATOR: NumberFormatField = /* @__PURE__ */ new NumberFormatField('grouping separator');
  static readonly EXPONENT_SYMBOL: NumberFormatField = /* @__PURE__ */ new NumberFormatField('exponent symbol');
  static readonly PERCENT: NumberFormatField = /* @__PURE__ */ new NumberFormatField('percent');
  static readonly PERMILLE: NumberFormatField = /* @__PURE__ */ new NumberFormatField('per mille');
  static readonly CURRENCY: NumberFormatField = /* @__PURE__ */ new NumberFormatField('currency');
  static readonly EXPONENT_SIGN: NumberFormatField = /* @__PURE__ */ new NumberFormatField('exponent sign');
  /** Of a compact number only. */
  static readonly PREFIX: NumberFormatField = /* @__PURE__ */ new NumberFormatField('prefix');
  /** Of a compact number only. */
  static readonly SUFFIX: NumberFormatField = /* @__PURE__ */ new NumberFormatField('suffix');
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
