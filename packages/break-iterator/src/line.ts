import type { LocaleLike } from '@x/locale';
import { resolveTagFor } from '@x/locale/internal';
import { BreakIterator as SegmentIterator } from './break-iterator.js';
import { lineFinder } from './line-finder.js';

export type { Segment } from './break-iterator.js';

/** The `BreakIterator` of `@x/break-iterator`, with lines as well. Only this entry loads the line-breaking tables. */
export class BreakIterator extends SegmentIterator {
  /** For the places where a line may end, by Unicode's UAX #14. A segment includes the spaces or newline after it. */
  static override getLineInstance(locale?: LocaleLike): BreakIterator {
    return new this(lineFinder(resolveTagFor('GENERAL', locale)));
  }
}
