import { OFFSET_SECONDS } from '../model/fields.js';
import { matchOffset, offsetGrammar, type OffsetLayout, type OffsetMatch } from '../model/offset-text.js';
import { endOf, keep, type Reader, type Reading } from './state.js';

const DAY_SECONDS = 86_400;

const LONG_GMT_OFFSET = /([+-])(\d\d):(\d\d)(?::(\d\d))?/y;
const SHORT_GMT_OFFSET = /([+-])(\d\d?)(?::(\d\d)(?::(\d\d))?)?/y;

export function bindOffsetReader(layout: OffsetLayout): Reader {
  const strict = offsetGrammar(layout);
  const matchLeniently = bindLenientMatcher(layout);
  const { zero } = layout;
  return (reading) => {
    const { text, index } = reading;
    const zeroEnd = zero ? endOf(reading, zero) : -1;
    if (zeroEnd >= 0) return keep(reading, OFFSET_SECONDS, 0, zeroEnd);
    const match = reading.isLenient ? matchLeniently(reading) : matchOffset(text, index, strict);
    // Where zero is written as nothing, so is it read.
    if (!match) return zero === '' && keep(reading, OFFSET_SECONDS, 0, index);
    return Math.abs(match.seconds) < DAY_SECONDS && keep(reading, OFFSET_SECONDS, match.seconds, match.end);
  };
}

/** Under `parseLenient` minutes and seconds are optional. Where the layout is the hour alone, so is the colon. */
function bindLenientMatcher(layout: OffsetLayout): (reading: Reading) => OffsetMatch | undefined {
  const grammarWith = (separator: string): RegExp =>
    offsetGrammar({ ...layout, minutes: 'optional', seconds: 'optional', separator });
  const [withColons, without] = [grammarWith(':'), grammarWith('')];
  return ({ text, index }) => {
    const isColonAfterHour = text[index + 3] === ':' || (!layout.isHourPadded && text[index + 2] === ':');
    const hasColons = layout.minutes === 'never' ? isColonAfterHour : layout.separator === ':';
    return matchOffset(text, index, hasColons ? withColons : without);
  };
}

export function bindGmtOffsetReader(gmt: string, long: boolean): Reader {
  return (reading) => {
    const { text } = reading;
    const start = endOf(reading, gmt);
    if (start < 0) return false;
    if (text[start] !== '+' && text[start] !== '-') return keep(reading, OFFSET_SECONDS, 0, start);
    const match = matchOffset(text, start, long ? LONG_GMT_OFFSET : SHORT_GMT_OFFSET);
    return match !== undefined && keep(reading, OFFSET_SECONDS, match.seconds, match.end);
  };
}
