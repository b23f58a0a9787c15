import { checkInteger, checkString, foundAt, wrongType } from '@x/base';
import { ParseError, ParsePosition } from '@x/format';
import type { Zone } from '../zone/zone.js';
import type { ParsedDateTime } from './parsed.js';
import { Unresolvable } from './pool.js';
import type { Reader, Reading } from './reading.js';
import { resolveFound } from './resolve.js';
import type { ResolverStyle } from './styles.js';

export interface ParseSettings {
  /** Where the layout comes from: a user's pattern, the locale data, or ISO 8601 and RFC 1123. */
  readonly origin: 'pattern' | 'locale' | 'standard';
  readonly tag: string;
  readonly style: ResolverStyle;
  readonly zone: Zone | undefined;
}

/** Both forms of `parse`: the whole text or a `ParseError`; or, with a `position`, a part of it or `null`. */
export function parseText(
  text: string,
  position: ParsePosition | undefined,
  read: Reader,
  settings: ParseSettings,
): ParsedDateTime | null {
  checkString('text', text);
  if (position !== undefined && !(position instanceof ParsePosition))
    throw wrongType('position', 'a ParsePosition', position);
  const { origin, tag, style, zone } = settings;
  const start = position?.getIndex() ?? 0;
  checkInteger('position.index', start, 0, text.length);
  const fail = (code: string, reason: string, offset: number): null => {
    if (!position) throw new ParseError(code, reason, text, offset);
    position.setErrorIndex(offset);
    return null;
  };

  // A localized text may come from another version of the locale data.
  const loose = style === 'LENIENT' || (origin === 'locale' && style === 'SMART');
  const mode = origin === 'standard' ? 'anyCase' : loose ? 'loose' : 'exact';
  const reading: Reading = { text, index: start, found: { fields: new Map() }, preferred: zone ? [zone] : [], mode };
  const isRead = read(reading);
  const { index } = reading;
  if (!isRead || (!position && index < text.length)) {
    return fail(
      isRead ? 'TRAILING_TEXT' : 'UNPARSEABLE',
      `Expected ${isRead ? 'the end of the text' : reading.expected}, found ${foundAt(text, index)}`,
      index,
    );
  }
  try {
    const parsed = resolveFound(reading.found, style, tag, zone);
    position?.setIndex(index);
    return parsed;
  } catch (error) {
    if (error instanceof Unresolvable) return fail(error.code, error.message, start);
    throw error;
  }
}
