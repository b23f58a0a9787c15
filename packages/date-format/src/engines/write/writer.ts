import { createFormatFunction, type FormatFunction, writeField } from '@x/format';
import type { Moment } from '../../arithmetic/moment.js';
import { bindFields, type DatePattern, partTypeOf, type PatternField } from '../../patterns/model.js';

/** Gives the text of one field after its lead. Most are cached as one string, which halves the joining of a date. */
export type FieldWriter = (moment: Moment) => string;

/** Binds the fields that it knows, and gives `undefined` for others. `alone`: the pattern has no other field. */
export type FieldBinder = (field: PatternField, alone: boolean) => FieldWriter | undefined;

/**
 * The one writer of dates. The first of `binders` that knows a field writes it, so a caller who knows the pattern can
 * leave out those that it does not need. `locate` places each value in a zone and a calendar.
 */
export function bindDateWriter<Value>(
  { fields, tail }: DatePattern,
  binders: readonly FieldBinder[],
  locate: (value: Value) => Moment,
): FormatFunction<Value> {
  const writers = bindFields(fields, (field, alone) => writerOf(field, alone, binders));
  return createFormatFunction(
    (value: Value, sink) => {
      const moment = locate(value);
      fields.forEach(({ lead, letter }, index) => {
        sink.text(lead);
        writeField(sink, partTypeOf(letter), writers[index]!(moment).slice(lead.length), letter);
      });
      sink.text(tail);
    },
    (value) => {
      const moment = locate(value);
      let text = '';
      for (const write of writers) text += write(moment);
      return text + tail;
    },
  );
}

function writerOf(field: PatternField, alone: boolean, binders: readonly FieldBinder[]): FieldWriter {
  return binders.reduce<FieldWriter | undefined>((found, bind) => found ?? bind(field, alone), undefined)!;
}
