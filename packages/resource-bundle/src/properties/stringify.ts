import { checkBoolean, checkOptions, checkString } from '@x/base';
import { type PropertyPairs, toMap } from '../pairs.js';
import { TextBuilder } from '../text-builder.js';

export interface StringifyOptions {
  /** Written first, as `#` lines. */
  readonly comment?: string | undefined;
  /**
   * By default the text is ASCII, with `\uXXXX` for all else, which every Java reader takes alike.
   * With `false`, letters stay readable: save the text as UTF-8, for `ResourceBundle` in Java 9 and later.
   */
  readonly ascii?: boolean | undefined;
}

const ESCAPES: Readonly<Record<string, string>> = { '\t': '\\t', '\n': '\\n', '\r': '\\r', '\f': '\\f' };
const NOT_PRINTABLE_ASCII = /[^ -~]/g;
// Controls, lone surrogates and what would pass for a byte-order mark.
const NOT_SAFE_IN_UTF_8 = /[\p{Cc}\p{Cs}\uFEFF]/gu;

/**
 * Writes a `.properties` file that Java, and `parseProperties`, read back the same. Entries keep their order and are
 * escaped as by `Properties.store`, which would also add the date.
 *
 * ```ts
 * stringifyProperties({ 'a key': 'Grüße' }); // 'a\\ key=Gr\\u00FC\\u00DFe\n'
 * ```
 */
export function stringifyProperties(entries: PropertyPairs, options: StringifyOptions = {}): string {
  checkOptions(options);
  const { comment, ascii = true } = options;
  checkBoolean('ascii', ascii);
  const unsafe = ascii ? NOT_PRINTABLE_ASCII : NOT_SAFE_IN_UTF_8;
  const orUnsafe = (special: RegExp): RegExp => RegExp(`${special.source}|${unsafe.source}`, unsafe.flags);
  const [inKey, inValue] = [orUnsafe(/[\\=:#! ]/), orUnsafe(/[\\=:#!]|^ /)];

  const text = new TextBuilder();
  if (comment !== undefined) {
    checkString('comment', comment);
    for (const line of comment.split(/\r\n?|\n/)) {
      text
        .add(/^[#!]/.test(line) ? '' : '#')
        .addReplaced(line, unsafe, escape)
        .add('\n');
    }
  }
  for (const [key, value] of toMap('entries', entries)) {
    text.addReplaced(key, inKey, escape).add('=').addReplaced(value, inValue, escape).add('\n');
  }
  return text.toString();
}

function escape(unit: string): string {
  if (unit >= ' ' && unit <= '~') return `\\${unit}`;
  return ESCAPES[unit] ?? `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}
