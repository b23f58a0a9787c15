import { PatternError } from '@x/base';
import { type Choice, parseChoices } from '@x/choice-format/internal';
import { choiceStep } from '../bind/choice.js';
import type { MessageType, TypeContext } from '../bind/message-type.js';
import type { NumberArgument } from '../bind/numeric.js';
import { emit, type Render, type Step } from '../bind/render.js';
import { emitMissing } from '../bind/slot.js';
import { emptyChoice } from '../java-syntax/empty-choice.js';
import { sourceOffsets } from '../java-syntax/source-offsets.js';

/** `{0,choice,0#none|1#one|1<{0} files}` for `compileMessage`. ICU's syntax and stored messages have it built in. */
export const choiceType: MessageType<NumberArgument> = (context) => {
  const { style } = context;
  const choices = parseChoices(style).map((choice) => ({ limit: choice.limit, render: bindText(choice, context) }));
  // Java quirk: a choice without branches is refused only when it is formatted.
  const choose = choices.length > 0 ? choiceStep(choices) : throwing(emptyChoice(style, 0));
  const step: Step = (name, value, args, sink) =>
    value == null ? emitMissing(name, value, sink) : choose(name, value, args, sink);
  return Object.assign((value: unknown) => choose(context.name, value, []), { step });
};

/** Java reads a text that has a brace as a message, and only when it is chosen. So its faults wait until then. */
function bindText(choice: Choice, { style, compile }: TypeContext): Render {
  if (!compile || !choice.text.includes('{')) return (_args, sink) => emit(choice.text, sink);
  try {
    return compile(choice.text);
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    if (error.code !== 'MISSING_TYPE') return throwing(error);
    throw new PatternError(error.code, error.reason, style, sourceOffsets(style, choice)[error.offset]!);
  }
}

function throwing(error: Error): () => never {
  return () => {
    throw error;
  };
}
