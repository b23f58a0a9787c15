import type { ParsePosition } from '@x/format';
import { resolveTag } from '@x/locale';
import type { CalendarSystem } from '../../arithmetic/calendars/system.js';
import { resolveZone } from '../../arithmetic/zones/zone.js';
import { lazyDefaultCentury } from '../../engines/read/century.js';
import { bindDateReader, type DateReader, type ReadSettings } from '../../engines/read/date.js';
import { systemReckoning } from '../../engines/read/system-reckoning.js';
import { localeReadingVocabulary } from '../../engines/read/vocabulary.js';
import { systemVocabulary } from '../../engines/write/system-vocabulary.js';
import type { Vocabulary } from '../../engines/write/vocabulary.js';
import { calendarTypeOf } from '../../locale-data/dates/calendar-rules.js';
import { type PatternOptions, type ResolvedOptions, resolveOptions } from '../../patterns/options.js';
import { parseDatePattern } from '../../patterns/parse.js';
import { resolveSystemOptions } from '../../patterns/system-options.js';
import { icuSystemFor } from './calendar.js';

/** Reads a date and moves the position on, or gives `null` and sets its error index. */
export type PositionReader = (text: string, position: ParsePosition) => Date | null;

/**
 * Reads what `createIcuDateFormatter(options)` writes, as a lenient SimpleDateFormat reads. It is `undefined` where ICU and
 * Java agree on the Gregorian calendar, so that SimpleDateFormat itself serves.
 */
export function createIcuDateReader(options: PatternOptions): PositionReader | undefined {
  const system = icuSystemFor(options);
  if (!system && calendarTypeOf(resolveTag(options.locale)) === 'gregory') return undefined;
  const resolved = system ? resolveSystemOptions(system, options) : resolveOptions(options, 'gregory');
  const pattern = parseDatePattern(resolved.pattern);
  const read = bindDateReader(pattern, {
    ...localeReadingVocabulary(resolved.tag, 'gregory', options.data),
    ...(system && namesToRead(system, resolved, options)),
  });

  const gregorian = { zone: resolveZone(options.timeZone), rules: resolved.rules };
  const reckoning = system ? systemReckoning(system, gregorian, pattern) : gregorian;
  return atPosition(read, { ...reckoning, lenient: true, century: lazyDefaultCentury(reckoning) });
}

/** The reader knows two widths, so narrow eras take the place of the long ones where the pattern has them. */
function namesToRead(system: CalendarSystem, resolved: ResolvedOptions, { data }: PatternOptions): Vocabulary {
  const vocabulary = systemVocabulary(system, resolved, data);
  const { names, narrowEras } = vocabulary;
  return {
    ...vocabulary,
    names: (letter, width, alone) =>
      letter === 'G' && width === 'long' && narrowEras ? narrowEras : names(letter, width, alone),
  };
}

function atPosition(read: DateReader, settings: ReadSettings): PositionReader {
  return (text, position) => {
    const exact = read(text, position.getIndex(), 'exact', settings);
    const result = 'millis' in exact ? exact : read(text, position.getIndex(), 'loose', settings);
    if (!('millis' in result)) {
      position.setErrorIndex(result.errorIndex);
      return null;
    }
    position.setIndex(result.end);
    return new Date(result.millis);
  };
}
