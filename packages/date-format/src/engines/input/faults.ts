import { excerpt, foundAt } from '@x/base';
import type { PatternField } from '../../patterns/model.js';
import { type Entry, type Fault, isFault, nameOf } from './model.js';
import { originalIndex, typedBetween, type TypedText } from './text.js';

const SHAPE_FAULTS: readonly string[] = ['EXPECTED_FIELD', 'EXPECTED_TEXT', 'TRAILING_TEXT'];

/** Whether a result is the fault of a text that may follow another pattern. */
export function isShapeFault(result: number | Fault): boolean {
  return isFault(result) && SHAPE_FAULTS.includes(result.code);
}

/** "Expected `what`, found" what stands at `index`. */
export function expected(code: string, what: string, text: TypedText, index: number): Fault {
  return { code, reason: `Expected ${what}, found ${foundAt(text.original, originalIndex(text, index))}`, index };
}

export function missingField(field: PatternField, text: TypedText, index: number): Fault {
  return expected('EXPECTED_FIELD', `the ${nameOf(field)}`, text, index);
}

/** `complaint` ends a sentence that starts as `The day "31"` does. */
export function faultOf(code: string, { field, begin, end }: Entry, complaint: string, text: TypedText): Fault {
  return { code, reason: `The ${nameOf(field)} ${excerpt(typedBetween(text, begin, end))} ${complaint}`, index: begin };
}
