import { emitField } from '@x/base';
import { createFormatFunction, type FormatFunction, type Writer } from '@x/format';
import type { Moment } from '../../arithmetic/moment.js';
import { bindFields, type DatePattern, partTypeOf, type PatternField } from '../../patterns/model.js';

/** Gives the text of one field after its lead. Most are cached as one string, which halves the joining of a date. */
export type FieldWriter = (moment: Moment) => string;

/** Binds the fields that it knows, and gives `undefined` for others. `alone`: the pattern has no other field. */
export type FieldBinder = (field: PatternField, alone: boolean) => FieldWriter | undefined;

/** What a message needs of a date format. */
export interface DateText<Value> {
  (value: Value): string;
  readonly write: Writer<Value>;
}

/**
 * The one writer of dates. The first of `binders` that knows a field writes it, so a caller who knows the pattern can
 * leave out those that it does not need. `locate` places each value in a zone and a calendar.
 */
export function bindDateText<Value>(
  { fields, tail }: DatePattern,
  binders: readonly FieldBinder[],
  locate: (value: Value) => Moment,
): DateText<Value> {
  const writers = bindFields(fields, (field, alone) => writerOf(field, alone, binders));
  const write: Writer<Value> = (value, sink) => {
    const moment = locate(value);
    fields.forEach(({ lead, letter }, index) => {
      sink.text(lead);
      emitField(sink, partTypeOf(letter), writers[index]!(moment).slice(lead.length), letter);
    });
    sink.text(tail);
  };
  const toText = (value: Value): string => {
    const moment = locate(value);
    let text = '';
    for (const writer of writers) text += writer(moment);
    return text + tail;
  };
  return Object.assign(toText, { write });
}

/** `bindDateText`, with `toParts`. */
export function bindDateWriter<Value>(...args: Parameters<typeof bindDateText<Value>>): FormatFunction<Value> {
  const toText = bindDateText(...args);
  return createFormatFunction(toText.write, toText);
}

function writerOf(field: PatternField, alone: boolean, binders: readonly FieldBinder[]): FieldWriter {
  return binders.reduce<FieldWriter | undefined>((found, bind) => found ?? bind(field, alone), undefined)!;
}
