// When a field shows what was typed, and when the value that its owner holds. The owner is the parent, which may answer a
// change with another value, with none, or late.

type Held = number | Date | null;

/** What the user typed, for as long as it is shown in place of the owner's value. */
export interface Draft<Value> {
  readonly text: string;
  readonly value: Value | null;
  readonly isReadable: boolean;
  /** `filled` text came while the input had no focus, as from autofill, so no blur will follow. */
  readonly phase: 'typing' | 'filled' | 'left';
}

export interface Editing<Value> {
  /** The owner's value, as last seen. */
  readonly held: Value | null;
  readonly draft: Draft<Value> | undefined;
  /** The values that the owner was sent and has not answered, the oldest first. */
  readonly unanswered: readonly (Value | null)[];
  /** True in the render that a change of the text causes. */
  readonly isJustTyped: boolean;
  /** Whether the owner's last answer came in that render. */
  readonly pace: 'unknown' | 'prompt' | 'late';
}

export function startEditing<Value>(held: Value | null): Editing<Value> {
  return { held, draft: undefined, unanswered: [], isJustTyped: false, pace: 'unknown' };
}

/** The owner must hear of a value that it holds already, if a late answer to another is on its way. */
export function isNews<Value extends Held>({ held, draft }: Editing<Value>, value: Value | null): boolean {
  return !isSame(value, held) || (draft !== undefined && !isSame(value, draft.value));
}

export function afterTyping<Value extends Held>(editing: Editing<Value>, draft: Draft<Value>): Editing<Value> {
  const unanswered = isNews(editing, draft.value) ? [...editing.unanswered, draft.value] : editing.unanswered;
  return { ...editing, draft, unanswered, isJustTyped: true };
}

/** It gives `editing` itself if nothing has happened. */
export function afterRender<Value extends Held>(editing: Editing<Value>, held: Value | null): Editing<Value> {
  const { draft, unanswered, isJustTyped, pace } = editing;
  if (isSame(held, editing.held)) return isJustTyped ? { ...editing, isJustTyped: false } : editing;
  const next = { ...editing, held, isJustTyped: false };
  const echoed = unanswered.findIndex((sent) => isSame(sent, held));
  const isEchoOfOlder = echoed >= 0 && !isSame(held, unanswered.at(-1)!);
  if (isJustTyped && !(isEchoOfOlder && pace !== 'prompt')) return settle({ ...next, unanswered: [], pace: 'prompt' });

  const isTyping = draft?.phase === 'typing';
  const isAnswer =
    (unanswered.length > 0 && (echoed >= 0 || isTyping || pace === 'late')) || mayAnswerUnreadable(editing, held);
  // A value that was never sent stands in for the oldest that was, as 0 may for null.
  if (isAnswer) return settle({ ...next, unanswered: unanswered.slice(Math.max(echoed, 0) + 1), pace: 'late' });
  return isTyping ? next : withoutDraft(next);
}

/** Text that cannot be read is not given up for a value that may be a late answer to it, or to what was typed before it. */
function mayAnswerUnreadable<Value extends Held>({ draft, unanswered, pace }: Editing<Value>, held: Held): boolean {
  if (!draft || draft.isReadable || pace === 'prompt') return false;
  return isBlank(held) || unanswered.some((sent) => sent !== null);
}

/** What an owner is likely to hold for an empty field. */
function isBlank(held: Held): boolean {
  return held === null || held === 0;
}

export function afterLeaving<Value extends Held>(editing: Editing<Value>): Editing<Value> {
  const { held, draft, unanswered, pace } = editing;
  if (!draft) return editing;
  // An owner that holds 0 and has only been sent null is taken to have answered with its default.
  const hasDefaulted = isBlank(held) && unanswered.every((sent) => sent === null);
  const mayAnswer = pace === 'late' || (pace === 'unknown' && !hasDefaulted);
  return settle({ ...editing, draft: { ...draft, phase: 'left' }, unanswered: mayAnswer ? unanswered : [] });
}

/** While this holds, the owner's value may be what the user had typed halfway, and must be neither shown nor submitted. */
export function isWaiting<Value>({ draft, unanswered }: Editing<Value>): boolean {
  return draft?.phase === 'left' && unanswered.length > 0;
}

export function afterWaiting<Value>(editing: Editing<Value>): Editing<Value> {
  return isWaiting(editing) ? settle({ ...editing, unanswered: [] }) : editing;
}

export function withoutDraft<Value>(editing: Editing<Value>): Editing<Value> {
  return { ...editing, draft: undefined, unanswered: [] };
}

/** Text that cannot be read stays, or an owner's default would be submitted in its place. */
function settle<Value>(editing: Editing<Value>): Editing<Value> {
  const isOver = editing.draft?.phase === 'left' && editing.draft.isReadable && !isWaiting(editing);
  return isOver ? withoutDraft(editing) : editing;
}

export function isSame(a: Held, b: Held): boolean {
  return Object.is(a?.valueOf(), b?.valueOf());
}
