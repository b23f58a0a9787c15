import type { DatePattern } from '../../patterns/model.js';
import { draftOf, type Settings } from './draft.js';
import { type Entry, type Fault, isFault } from './model.js';
import { canComplete } from './partial.js';
import { planOf, type PlanSource } from './plan.js';
import { readEntries } from './read.js';
import { resolveDraft } from './resolve.js';
import type { TypedText } from './text.js';

/** One pattern, bound to read what people type. */
export interface TypedReader {
  /** The instant in epoch milliseconds. */
  readonly read: (text: TypedText) => number | Fault;
  /** Whether typing more at the end can make the text a date. */
  readonly canComplete: (text: TypedText) => boolean;
}

export function bindTypedReader(pattern: DatePattern, source: PlanSource, settings: Settings): TypedReader {
  const plan = planOf(pattern, source);
  const resolve = (entries: readonly Entry[], text: TypedText): number | Fault => {
    const draft = draftOf(entries, text, settings);
    if (isFault(draft)) return draft;
    const millis = resolveDraft(draft, text, settings);
    if (isFault(millis)) return millis;
    // The likeliest cause is a year of another calendar.
    const index = entries.find(({ yearDigits }) => yearDigits)?.begin ?? entries[0]?.begin ?? 0;
    return boundsFault(millis, index, settings) ?? millis;
  };
  return {
    read(text) {
      const entries = readEntries(plan, text);
      return isFault(entries) ? entries : resolve(entries, text);
    },
    canComplete: (text) => canComplete(plan, text, settings, (entries) => !isFault(resolve(entries, text))),
  };
}

function boundsFault(millis: number, index: number, { min, max }: Settings): Fault | undefined {
  if (millis >= min && millis <= max) return undefined;
  const iso = (instant: number): string => new Date(instant).toISOString();
  const bound = millis < min ? `at or after min, ${iso(min)}` : `at or before max, ${iso(max)}`;
  return { code: 'DATE_OUT_OF_RANGE', reason: `Expected a date ${bound}, found ${iso(millis)}`, index };
}
