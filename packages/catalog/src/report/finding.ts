import { type Place, placeOf } from '@x/base';
import { frameOf } from './frame.js';
import { type RuleName, RULES, type Severity } from './rules.js';
import type { Splice } from './splices.js';

/** One fault, or likely fault, in a file. */
export interface Finding {
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1, in UTF-16 units of the file as written, escapes included. */
  readonly column: number;
  readonly rule: RuleName;
  readonly severity: Severity;
  /** The keys concerned: none for a fault of the whole file, and many for `missing-key`. */
  readonly keys: readonly string[];
  readonly message: string;
  /** What to do about it. */
  readonly mend: string;
  /** The line, or the part of it near the fault, and below it a caret. Empty if the whole file is meant. */
  readonly frame: string;
  /** True if `fixBundles` mends it. */
  readonly isFixable?: boolean;
  /** True if it does so only with `unsafeFixes`. `mend` then says what that assumes. */
  readonly hasUnsafeFix?: boolean;
}

/** What a rule says, before it is given a line and a column. */
export interface Fault {
  readonly rule: RuleName;
  readonly message: string;
  readonly mend: string;
  /** In the pattern, for a rule about messages, and otherwise in the file. Absent if the whole file is meant. */
  readonly offset?: number;
  readonly keys?: readonly string[];
  /** The framework may well accept what we do not, so that `keepGoing` cannot print what it prints. */
  readonly isUnsupported?: boolean;
  /** The one mend, if there is one. Its offsets are in the message. */
  readonly splices?: readonly Splice[] | undefined;
  /** The mend is right only if the message is used as the options say, and nothing in the bundle shows that it is. */
  readonly isUnsafe?: boolean;
}

/** The findings of one file, in the order of their places. */
export function placeFaults(file: string, text: string, faults: readonly Fault[]): Finding[] {
  let place: Place = { line: 1, column: 1 };
  let placedAt = 0;
  return faults
    .toSorted((a, b) => (a.offset ?? -1) - (b.offset ?? -1))
    .map(({ rule, message, mend, offset, keys = [], splices, isUnsafe }) => {
      place = placeOf(text, offset ?? 0, placedAt, place);
      placedAt = offset ?? 0;
      const frame = offset === undefined ? '' : frameOf(text, offset, place.column);
      const { line, column } = place;
      // The keys that a file lacks are slices of the base file, which all its findings share.
      const own = rule === 'missing-key' ? keys : keys.map(detach);
      return {
        file,
        line,
        column,
        rule,
        severity: RULES[rule].severity,
        keys: own,
        message,
        mend,
        frame: detach(frame),
        ...(splices && (isUnsafe ? { hasUnsafeFix: true } : { isFixable: true })),
      };
    });
}

/** A copy. In V8 a slice keeps its whole string alive, so the findings would hold on to every file's text. */
function detach(slice: string): string {
  return ` ${slice}`.slice(1);
}
