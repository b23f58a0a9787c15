import type { Sink } from '@x/format';
import type { ArgumentName } from '../tree/model.js';
import type { ArgumentFormat } from './message-type.js';
import { emit, type Step } from './render.js';

/**
 * - `plain`: a `{0}` with no type, for which a string is its own text.
 * - `formatted`: shows its value through a format.
 * - `pound`: the `#` of a plural.
 * - `branching`: picks a branch by its value.
 * - `whole`: deals with an absent or null value too. The steps of the others never see one.
 */
export type Role = 'plain' | 'formatted' | 'pound' | 'branching' | 'whole';

/** The place of an argument in a bound message. */
export interface Slot {
  readonly role: Role;
  readonly name: ArgumentName;
  readonly step: Step;
  /** The format of a typed argument. A plural asks it which digits are shown. */
  readonly format?: ArgumentFormat<unknown>;
  /** What stands inside a tag. */
  readonly content?: readonly Piece[];
}

/** Literal text, or an argument. */
export type Piece = string | Slot;

/** Shows a value, in a field `argument` if there is a sink. */
export function emitArgument(
  name: ArgumentName,
  format: ArgumentFormat<unknown>,
  value: unknown,
  sink: Sink | undefined,
): string {
  if (!sink) return format(value);
  sink.open('argument', name);
  if (format.write) format.write(value, sink);
  else sink.text(format(value));
  sink.close();
  return '';
}

/** Whatever its type, an absent argument stays as `{1}`, and a null one is `null`. */
export function emitMissing(name: ArgumentName, value: null | undefined, sink: Sink | undefined): string {
  return value === null ? emitArgument(name, String, value, sink) : emit(`{${name}}`, sink);
}

export function typedSlot(name: ArgumentName, format: ArgumentFormat<unknown>): Slot {
  if (format.step) return { role: 'whole', name, step: format.step };
  const step: Step = (_name, value, _args, sink) => emitArgument(name, format, value, sink);
  return { role: 'formatted', name, step, format };
}
