import { checkInstance, checkInteger, checkString, foundAt, ParseError } from '@x/base';
import { ParsePosition } from '@x/format';
import type { Zone } from '../../arithmetic/zones/zone.js';
import type { Layout } from '../model/elements.js';
import type { ResolverStyle } from '../model/styles.js';
import type { Context } from '../model/words.js';
import { bindReader } from '../read/layout.js';
import { Unresolvable } from '../read/pool.js';
import { type Reader, type Reading, startReading } from '../read/state.js';
import { resolve } from '../resolve/resolve.js';
import type { TemporalAccessor } from '../result/accessor.js';
import { type ParsedDateTime, toParsed, toUnresolved, type UnresolvedFields } from '../result/parsed-date-time.js';

/** The ways to parse with one layout. Those that take a position give `null` and set its error index on a fault. */
export class Parser {
  readonly #read: Reader;
  readonly #context: Context;
  readonly #style: ResolverStyle;
  readonly #zone: Zone | undefined;

  constructor(layout: Layout, context: Context, style: ResolverStyle, zone: Zone | undefined) {
    this.#read = bindReader(layout, context);
    this.#context = context;
    this.#style = style;
    this.#zone = zone;
  }

  /** @throws ParseError */
  parseWhole(text: string): ParsedDateTime {
    checkString('text', text);
    const reading = startReading(text, 0, this.#style, this.#zone);
    if (!this.#read(reading)) throw unexpected('UNPARSEABLE', reading.expected, reading);
    if (reading.index < text.length) throw unexpected('TRAILING_TEXT', 'the end of the text', reading);
    try {
      return this.#resolve(reading);
    } catch (error) {
      throw error instanceof Unresolvable ? new ParseError(error.code, error.message, text, 0) : error;
    }
  }

  parsePart(text: string, position: ParsePosition): ParsedDateTime | null {
    return this.#readPart(text, position, (reading) => this.#resolve(reading));
  }

  parseUnresolved(text: string, position: ParsePosition): (UnresolvedFields & TemporalAccessor) | null {
    return this.#readPart(text, position, toUnresolved);
  }

  #readPart<Result>(text: string, position: ParsePosition, finish: (reading: Reading) => Result): Result | null {
    checkString('text', text);
    checkInstance('position', position, ParsePosition, 'a ParsePosition');
    const start = position.getIndex();
    checkInteger('position.index', start, 0, text.length);
    const reading = startReading(text, start, this.#style, this.#zone);
    if (!this.#read(reading)) {
      position.setErrorIndex(reading.index);
      return null;
    }
    try {
      const result = finish(reading);
      position.setIndex(reading.index);
      return result;
    } catch (error) {
      if (!(error instanceof Unresolvable)) throw error;
      position.setErrorIndex(start);
      return null;
    }
  }

  #resolve(reading: Reading): ParsedDateTime {
    return toParsed(resolve(reading, this.#context), reading, this.#context);
  }
}

function unexpected(code: string, expected: string, { text, index }: Reading): ParseError {
  return new ParseError(code, `Expected ${expected}, found ${foundAt(text, index)}`, text, index);
}
